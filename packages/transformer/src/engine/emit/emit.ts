import type { ClassModel } from "../model/classes/class-model.js";
import type { ModuleSpec, RuntimeImport, ScopeSpec } from "../parse/spec.js";
import { internalSpecifier } from "../sign/sign.js";
import { lines } from "../text/code.js";
import { appendToBody } from "../text/layout.js";
import { quote } from "../text/quote.js";
import { insert, replace, type Edit } from "../text/rewrite.js";
import type { Span } from "../text/span-map.js";
import { emitCall, type CheckedCall } from "./calls/calls.js";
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

/** The edits for the classes or the calls of one statement list, and the functions that follow the file's last line. */
interface Emitted {
  readonly edits: readonly Edit[];
  readonly trailing: string;
  readonly anchor: Span;
}

function withHelpers(source: string, scope: Scope, { close }: ScopeSpec, anchor: Span, edits: Edit[]): Emitted {
  const declarations = scope.declarations();
  if (close === undefined || !declarations) return { edits, trailing: declarations, anchor };
  return { edits: [...edits, appendToBody(source, close, declarations, anchor)], trailing: "", anchor };
}

function emitClasses(source: string, models: readonly ClassModel[], file: FileScope): Emitted {
  const { spec, shapeOf } = models[0];
  const scope = new Scope(file, shapeOf);
  const edits = models.flatMap((model) => emitClass(source, model, scope));
  return withHelpers(source, scope, spec.scope, spec.nameSpan, edits);
}

function emitCalls(source: string, calls: readonly CheckedCall[], file: FileScope): Emitted {
  const { spec, shapeOf } = calls[0].model;
  const scope = new Scope(file, shapeOf, true);
  const edits = calls.flatMap((call) => emitCall(scope, call));
  return withHelpers(source, scope, spec.scope, spec.callee, edits);
}

/** The edits that expand a file's classes that have no errors, and its calls. Both come grouped by scope. */
export function emit(
  source: string,
  module: ModuleSpec,
  scopes: readonly (readonly ClassModel[])[],
  calls: readonly (readonly CheckedCall[])[],
): Edit[] {
  const file = new FileScope(module);
  const emitted = [
    ...scopes.map((models) => emitClasses(source, models, file)),
    ...calls.map((group) => emitCalls(source, group, file)),
  ];
  if (emitted.every(({ edits }) => edits.length === 0)) return [];
  const { anchor } = emitted[0];
  const trailing = lines(emitted.map((scope) => scope.trailing));
  return [
    ...importEdits(module, file, anchor),
    ...emitted.flatMap(({ edits }) => edits),
    insert(source.length, trailing && `\n${trailing}\n`, anchor),
  ];
}
