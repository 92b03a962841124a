import type { Instance } from "../declare/phantom.js";
import { nameOf } from "../describe/annotated.js";
import { toOwnError } from "../describe/report.js";
import { ValidationError } from "../errors/validation-error.js";
import type { ClassOf } from "../types/field.js";
import { parseText, textOf } from "./parse.js";
import { SourceText } from "./source-text.js";
import { readOne, requireReadable, type StructureOptions } from "./structure.js";

/** Parses JSON text or bytes, then does what `structure` does. */
export function fromJSON<Class extends ClassOf>(
  Class: Class,
  json: string | Uint8Array | ArrayBuffer,
  options?: StructureOptions,
): Instance<Class> {
  const readable = requireReadable(Class, "fromJSON");
  let text: string;
  let data: unknown;
  try {
    text = textOf(json);
    data = parseText(text);
  } catch (error) {
    // The name is looked up only now, as it costs more than parsing a small document.
    throw error instanceof ValidationError
      ? toOwnError(readable, new ValidationError(nameOf(readable), error.issues))
      : error;
  }
  return readOne(readable, data, options, new SourceText(text)) as Instance<Class>;
}
