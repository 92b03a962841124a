import { findCodec } from "../check/codec-table.js";
import { addFault, FAILED } from "../errors/faults.js";
import { isStackOverflow } from "../errors/limits.js";
import { isMisuse, messageOf, misuse } from "../errors/misuse.js";
import type { Codec } from "../types/codec.js";
import type { Key } from "../types/faults.js";
import type { ClassOf } from "../types/field.js";
import type { Reading } from "../types/reading.js";
import { wrong } from "./reading.js";

export function noCodec(where: string, name: string, hasClass: boolean): TypeError {
  const call = hasClass ? `(${name}, { decode, encode })` : `<${name}>({ is, decode, encode })`;
  return misuse(`JSON cannot carry ${where}: call registerCodec${call}, or give the field json: false`);
}

/** `id` is the package and the declared name of a library's type. */
export function requireCodec(Class: unknown, name: string, where: string, id?: string): Codec<unknown> {
  const codec = findCodec(Class, id);
  if (!codec) throw noCodec(where, name, typeof Class === "function");
  return codec;
}

/** `fits` tests a value of a type whose class may not be there at run time. */
export function readCodec(
  data: unknown,
  reading: Reading,
  key: Key,
  Class: unknown,
  name: string,
  id?: string,
  fits = (value: unknown): boolean =>
    Object.prototype.isPrototypeOf.call((Class as ClassOf).prototype, value as object),
): unknown {
  // A field with a converter needs no codec, and without one takes only a value that is ready.
  if (reading.converts && !findCodec(Class, id)) return fits(data) ? data : wrong(reading, key, name, data);
  const codec = requireCodec(Class, name, name, id);
  // A symbol is what `patch` puts in the place of a value that stays.
  if (data === undefined || typeof data === "symbol") return wrong(reading, key, name, data);
  let value: unknown;
  try {
    value = codec.is?.(data) ? data : codec.decode(data);
  } catch (cause) {
    if (isMisuse(cause) || isStackOverflow(cause)) throw cause;
    const leaf = { code: "converter", expected: name, value: data, cause, foreignText: messageOf(cause) } as const;
    reading.faults = addFault(reading.faults, key, leaf);
    return FAILED;
  }
  return fits(value) ? value : wrong(reading, key, name, data);
}
