import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { CallModel } from "../../model/calls.js";
import { libraryOf } from "../../model/json/forms.js";
import { quote } from "../../text/quote.js";
import { insert, type Edit } from "../../text/rewrite.js";
import type { Scope } from "../scope.js";

/** Gives a call of `registerCodec` the name by which fields ask for their type's codec. */
export function emitCodec(scope: Scope, { spec, type }: CallModel, errors: readonly Diagnostic[]): Edit[] {
  const { callee } = spec;
  const through = (name: string, text: string): Edit[] => [
    insert(callee.start, `${scope.rt}.${name}(`, callee),
    insert(callee.end, `, ${quote(text)})`, callee),
  ];
  const id = libraryOf(type)?.id;
  if (id) return through("tieCodec", id);
  if (spec.byConstructor || errors.length === 0) return [];
  // Left as it is, the call would say that the transformer has not run.
  const causes = errors.map(({ code, message }) => `TS${code}: ${message}`);
  const text = ["attrs-ts: this call has a compile error.", ...causes].join("\n");
  return through("refuseCodec", text);
}
