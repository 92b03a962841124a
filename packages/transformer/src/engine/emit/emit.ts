import type { ClassModel } from "../model/classes/class-model.js";
import type { ModuleSpec, RuntimeImport } from "../parse/spec.js";
import { internalSpecifier } from "../sign/sign.js";
import { lines } from "../text/code.js";
import { appendToBody } from "../text/layout.js";
import { quote } from "../text/quote.js";
import { insert, replace, type Edit } from "../text/rewrite.js";
import type { Span } from "../text/span-map.js";
import { emitClass } from "./class.js";
import { FileScope, Scope } from "./scope.js";

/** An import without the names that expansion has used up. A module that re-exports them must still run. */
function trimImport({ span, specifier, runtime, kept }: RuntimeImport, added: string): Edit {
  if (!kept) return insert(span.end, added && `\n${added}`, span);
  const names = kept.length > 0 ? `{ ${kept.join(", ")} } from ` : "";
  return replace(span, lines((names || specifier !== runtime) && `import ${names}${quote(specifier)};`, added));
}

function importEdits(module: ModuleSpec, file: FileScope, anchor: Span): Edit[] {
  const { imports, importsEnd } = module;
  const internal = quote(internalSpecifier(module));
  const runtime = imports[0].required
    ? `import ${file.runtime} = require(${internal});`
    : `import * as ${file.runtime} from ${internal};`;
  const isLate = imports[0].span.end > importsEnd;
  // Added imports come after those that open the file, so that the order in which these load stays the same.
  const added = lines(isLate && runtime, file.classImports());
  return [
    ...imports.map((each, index) => trimImport(each, index === 0 && !isLate ? runtime : "")),
    insert(importsEnd, added && (importsEnd > 0 ? `\n${added}` : `${added}\n`), anchor),
  ];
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

/** The edits that expand the classes of a file that have no errors. */
export function emit(source: string, module: ModuleSpec, scopes: readonly (readonly ClassModel[])[]): Edit[] {
  if (scopes.length === 0) return [];
  const file = new FileScope(module);
  const emitted = scopes.map((models) => emitScope(source, models, file));
  const anchor = scopes[0][0].spec.nameSpan;
  const trailing = lines(emitted.map((scope) => scope.trailing));
  return [
    ...importEdits(module, file, anchor),
    ...emitted.flatMap(({ edits }) => edits),
    insert(source.length, trailing && `\n${trailing}\n`, anchor),
  ];
}
