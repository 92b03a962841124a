import type { ClassModel } from "../model/classes/class-model.js";
import type { ClassSpec, ModuleSpec, RuntimeImport } from "../parse/spec.js";
import { internalSpecifier, signClass } from "../sign/sign.js";
import { lines } from "../text/code.js";
import { appendToBody } from "../text/layout.js";
import { quote } from "../text/quote.js";
import { insert, replace, type Edit } from "../text/rewrite.js";
import { emitClass } from "./class.js";
import { FileScope, Scope } from "./scope.js";

/** An import without the names that expansion has used up. */
function trimImport({ span, specifier, kept }: RuntimeImport, added: string): Edit {
  if (!kept) return insert(span.end, added && `\n${added}`, span);
  return replace(span, lines(kept.length > 0 && `import { ${kept.join(", ")} } from ${quote(specifier)};`, added));
}

function importEdits(module: ModuleSpec, file: FileScope, keepMarkers: boolean): Edit[] {
  const internal = quote(internalSpecifier(module));
  const runtime = module.imports[0].required
    ? `import ${file.runtime} = require(${internal});`
    : `import * as ${file.runtime} from ${internal};`;
  return module.imports.map((each, index) =>
    trimImport(keepMarkers ? { ...each, kept: undefined } : each, index === 0 ? runtime : ""),
  );
}

function emitScope(
  source: string,
  models: readonly ClassModel[],
  file: FileScope,
): { edits: Edit[]; trailing: string } {
  const { spec, shapeOf } = models[0];
  const scope = new Scope(file, shapeOf);
  const edits = models.flatMap((model) => emitClass(source, model, scope));
  const declarations = scope.declarations();
  if (spec.scope.close === undefined || !declarations) return { edits, trailing: declarations };
  return { edits: [...edits, appendToBody(source, spec.scope.close, declarations, spec.nameSpan)], trailing: "" };
}

/** The edits that expand a file. `scopes` holds the sound classes; the others keep their signatures, and throw. */
export function emit(
  source: string,
  module: ModuleSpec,
  scopes: readonly (readonly ClassModel[])[],
  faulty: readonly ClassSpec[],
): Edit[] {
  const signed = faulty.flatMap((spec) => signClass(source, module, spec));
  if (scopes.length === 0) return signed;
  const file = new FileScope(module);
  const emitted = scopes.map((models) => emitScope(source, models, file));
  const anchor = scopes[0][0].spec.nameSpan;
  const trailing = lines(emitted.map((scope) => scope.trailing));
  // Added imports come after the file's own, so that the order in which its modules load stays the same.
  const classImports = file.classImports();
  return [
    ...importEdits(module, file, faulty.length > 0),
    insert(module.importsEnd, classImports && `\n${classImports}`, anchor),
    ...signed,
    ...emitted.flatMap(({ edits }) => edits),
    insert(source.length, trailing && `\n${trailing}\n`, anchor),
  ];
}
