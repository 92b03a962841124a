import { tagOf } from "../check/builtins.js";
import { misuse } from "../errors/misuse.js";
import { ValidationError } from "../errors/validation-error.js";
import { decode, detectEncoding, validPrefix } from "./encoding.js";
import { findSyntaxFault, placeOf } from "./syntax.js";

function syntaxError(subject: string, message: string): ValidationError {
  return new ValidationError(subject, [{ path: [], code: "syntax", message }]);
}

function withoutMark(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}

function bytesOf(input: Uint8Array | ArrayBuffer): Uint8Array {
  const tag = tagOf(input);
  if (tag === "Uint8Array") return input as Uint8Array;
  if (tag === "ArrayBuffer") return new Uint8Array(input);
  throw misuse(
    `fromJSON() needs a string, a Uint8Array or an ArrayBuffer, got ${tag}. For parsed data use structure().`,
  );
}

function textOf(subject: string, bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  if (encoding === "UTF-32") throw syntaxError(subject, "the text appears to be UTF-32; save it as UTF-8");
  const text = decode(bytes, encoding);
  if (text !== undefined) return text;
  const valid = validPrefix(bytes, encoding);
  const before = withoutMark(valid.text);
  const cause = encoding === "UTF-8" ? "in a legacy code page such as Windows-1252" : "damaged";
  throw syntaxError(
    subject,
    `invalid ${encoding} at ${placeOf(before, before.length)} (byte offset ${valid.byteOffset}): ` +
      `the text is cut short or ${cause}; save it as UTF-8`,
  );
}

/** Parses JSON from text or bytes. An error tells where the fault is and never quotes the text, which may be secret. */
export function parseJson(subject: string, input: string | Uint8Array | ArrayBuffer): unknown {
  const text = withoutMark(typeof input === "string" ? input : textOf(subject, bytesOf(input)));
  try {
    return JSON.parse(text);
  } catch (error) {
    const fault = findSyntaxFault(text);
    // The syntax is sound, so the engine ran out of room.
    if (!fault) throw error;
    throw syntaxError(subject, `invalid JSON at ${placeOf(text, fault.offset)}: ${fault.problem}`);
  }
}
