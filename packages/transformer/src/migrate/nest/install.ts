// Puts the runtime's pipe, serializer and document in the place of Nest's, which cannot handle annotated classes.
import { Node } from "ts-morph";
import { canImport } from "../load.js";
import type { Names } from "../names.js";
import { type Edit, type Remark, remark, replace } from "../plan.js";
import { inPlaceOf, nestName } from "../syntax.js";
import type { NestApplication } from "./application.js";

const REPLACEMENTS = new Map([
  ["ValidationPipe", { entry: "nest", name: "AttrsPipe" }],
  ["ClassSerializerInterceptor", { entry: "nest", name: "AttrsSerializer" }],
  ["createDocument", { entry: "nest/swagger", name: "createDocument" }],
]);

interface Replacement {
  readonly reference: Node;
  readonly module: string;
  readonly name: string;
}

export function replacementsIn(nest: NestApplication, runtimeModule: string): Replacement[] {
  return [...nest.pipes, ...(nest.serializers?.references ?? []), ...nest.documents].flatMap((reference) => {
    const found = REPLACEMENTS.get(nestName(reference) ?? "");
    if (!found || Node.isExportSpecifier(reference.getParent())) return [];
    return [{ reference, module: `${runtimeModule}/${found.entry}`, name: found.name }];
  });
}

/** Why no class can move, if the installed runtime cannot serve the application. */
export function missingEntry(replacements: readonly Replacement[]): Remark | undefined {
  const missing = replacements.find(({ reference, module }) => !canImport(reference.getSourceFile(), module));
  return missing && remark(missing.reference, `this needs ${missing.module}, which the installed runtime lacks`);
}

export function installation(replacements: readonly Replacement[], names: Names): { edits: Edit[]; remarks: Remark[] } {
  return {
    edits: replacements.map(({ reference, module, name }) =>
      replace(reference, inPlaceOf(reference, names.imported(reference.getSourceFile(), module, name))),
    ),
    remarks: replacements.map(({ reference, name }) =>
      remark(reference, `replaced ${reference.getText()} with ${name}`),
    ),
  };
}
