import { tagOf } from "../check/builtins.js";
import { misuse } from "../errors/misuse.js";
import { ValidationError } from "../errors/validation-error.js";
import { decode, detectEncoding, validPrefix } from "../formats/encoding.js";
import { findSyntaxFault, placeOf } from "../formats/json-syntax.js";

/** `fromJSON` puts the class's name in front. */
function syntaxError(message: string): ValidationError {
  return new ValidationError("", [{ path: [], code: "syntax", message }]);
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

function decodeBytes(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  if (encoding === "UTF-32") throw syntaxError("the text appears to be UTF-32; save it as UTF-8");
  const text = decode(bytes, encoding);
  if (text !== undefined) return text;
  const valid = validPrefix(bytes, encoding);
  const before = withoutMark(valid.text);
  const cause = encoding === "UTF-8" ? "in a legacy code page such as Windows-1252" : "damaged";
  throw syntaxError(
    `invalid ${encoding} at ${placeOf(before, before.length)} (byte offset ${valid.byteOffset}): ` +
      `the text is cut short or ${cause}; save it as UTF-8`,
  );
}

/** The text without its byte-order mark. */
export function textOf(input: string | Uint8Array | ArrayBuffer): string {
  return withoutMark(typeof input === "string" ? input : decodeBytes(bytesOf(input)));
}

/** An error tells where the fault is and never quotes the text, which may be secret. */
export function parseText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const fault = findSyntaxFault(text);
    // The syntax is sound, so the engine ran out of room.
    if (!fault) throw error;
    throw syntaxError(`invalid JSON at ${placeOf(text, fault.offset)}: ${fault.problem}`);
  }
}
