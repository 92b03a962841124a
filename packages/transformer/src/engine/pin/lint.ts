// Signatures are written for the checker, and say some things in ways that linters object to. In a region the user
// could not silence them, so these functions say the same in other words.
import type { Signature } from "../sign/constructor.js";
import { MARK_CLOSE, MARK_OPEN } from "../text/code.js";

const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/.source;
const COPY_OR_UNDEFINED = new RegExp(`(${MARK_OPEN}copy,(\\d+),(\\d+),${MARK_CLOSE}) \\| undefined`, "g");
const HOLDS_UNDEFINED = /^(any|unknown|undefined)$|^undefined\s*\||\|\s*undefined$/;

/** Replaces in code, and never inside a string. */
function reword(code: string, pattern: RegExp, replacement: string): string {
  const either = new RegExp(`(${STRING})|${pattern.source}`, "g");
  return code.replace(either, (_, string?: string) => string ?? replacement);
}

export function appeaseLinters(source: string, runtime: string, code: string): string {
  const named = reword(code, /(?<=\(\): |\.ConverterOption<)any\b/, `${runtime}.Untyped`);
  return reword(named, /(?<=[:&] )\{\}/, "Record<never, never>").replace(
    COPY_OR_UNDEFINED,
    (whole, copy: string, start: string, end: string) =>
      HOLDS_UNDEFINED.test(source.slice(Number(start), Number(end))) ? copy : whole,
  );
}

/** An optional parameter takes `undefined` without saying so. An optional element of a tuple may not. */
export function plainParameters(signature: Signature): string {
  const parameters = signature.parameters();
  if (parameters.startsWith("...")) return parameters;
  const optional = signature.positionalParameters().filter((each) => /^[^:]*\?:/.test(each));
  return optional.reduce((text, each) => text.replace(each, () => each.replace(/ \| undefined$/, "")), parameters);
}
