// A class with an error is still emitted, as tsc emits despite errors. Its module loads, and constructing it throws.
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { ClassSpec, FieldSpec, ModuleSpec } from "../parse/spec.js";
import { block, lines } from "../text/code.js";
import { appendToBody, withTrailingSpace } from "../text/layout.js";
import { quote } from "../text/quote.js";
import { remove, replace, type Edit } from "../text/rewrite.js";
import { needsConverterMethod } from "./methods.js";
import { faultyPartEdits } from "./part.js";
import { declarationEdits, signatures, signingOf } from "./sign.js";

const ANY = { type: ["any"], text: "any" } as const;

/** The field's expressions are left out, so a type that would be inferred from one is `any`. */
function withoutExpressions(field: FieldSpec): FieldSpec {
  return {
    ...field,
    annotation: field.annotation.initializer ? { ...ANY, inferredFrom: field.nameSpan } : field.annotation,
    converterInput: needsConverterMethod(field) ? { from: "annotation", type: ANY.type } : field.converterInput,
  };
}

export function faultyClass(
  source: string,
  module: ModuleSpec,
  written: ClassSpec,
  errors: readonly Diagnostic[],
): Edit[] {
  const spec = { ...written, fields: written.fields.map(withoutExpressions) };
  const causes = errors.map(({ code, message }) => `TS${code}: ${message}`);
  const fail = `throw new Error(${quote([`attrs-ts: ${spec.binding} has a compile error.`, ...causes].join("\n"))});`;
  // `structure`, `fields` and a subclass ask for these before they construct anything.
  const statics = ["~class", "~read"].map((name) => block(`static ${quote(name)}(..._: any[]): any`, fail));
  return [
    remove(withTrailingSpace(source, spec.decorator)),
    ...declarationEdits(spec),
    ...faultyPartEdits(spec, signingOf(module, spec).runtime),
    ...spec.fields.flatMap(({ headEnd, initializerEnd }) =>
      initializerEnd === undefined ? [] : [replace({ start: headEnd, end: initializerEnd }, " = undefined as never")],
    ),
    ...spec.initCalls.map((call) => replace(call, `${spec.binding}["~class"]`)),
    appendToBody(source, spec.close, lines(signatures(signingOf(module, spec), fail), statics), spec.nameSpan),
  ];
}
