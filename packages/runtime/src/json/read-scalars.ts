// Reading a scalar. One that is not of its type as it stands may still be made so by `coerce`.
import { checkStrings } from "../check/strings.js";
import { FAILED } from "../errors/faults.js";
import { parseBoolean, parseDecimal } from "../formats/scalars.js";
import type { Key } from "../types/faults.js";
import type { Reading } from "../types/reading.js";
import { wrong } from "./reading.js";

function coercible(data: unknown, reading: Reading): data is string {
  return !!reading.coerce && typeof data === "string";
}

/** The fast path. It leaves out `NaN` and the infinities, which JSON has not, and what parsing may have rounded. */
export function isSafeNumber(data: unknown): boolean {
  return typeof data === "number" && data < 2 ** 53 && data > -(2 ** 53);
}

function notString(data: unknown, reading: Reading, key: Key): never {
  return wrong(reading, key, "string", data);
}

/** Split in two, as V8 inlines a function this small however many times a wide type calls it. */
export function readString(data: unknown, reading: Reading, key: Key): unknown {
  if (typeof data === "string") return data;
  return notString(data, reading, key);
}

export function coerceNumber(reading: Reading, key: Key, expected: string, data: unknown): unknown {
  if (Number.isFinite(data)) return reading.source?.readNumber(data as number, reading, key) ?? data;
  return (coercible(data, reading) ? parseDecimal(data) : undefined) ?? wrong(reading, key, expected, data);
}

export function coerceBoolean(reading: Reading, key: Key, expected: string, data: unknown): unknown {
  return (coercible(data, reading) ? parseBoolean(data) : undefined) ?? wrong(reading, key, expected, data);
}

/** For literals and mixed unions, where `accepts` says which numbers and booleans belong. */
export function coerceScalar(
  reading: Reading,
  key: Key,
  expected: string,
  data: unknown,
  accepts: (value: unknown) => boolean,
): unknown {
  if (typeof data === "number" && accepts(data)) return coerceNumber(reading, key, expected, data);
  const readings = coercible(data, reading) ? [parseDecimal(data), parseBoolean(data)] : [];
  return readings.find((value) => value !== undefined && accepts(value)) ?? wrong(reading, key, expected, data);
}

/** The value of a union's tag that is a number or a boolean. */
export function coerceTag(data: unknown, reading: Reading, tags: readonly unknown[]): unknown {
  if (!coercible(data, reading) || tags.includes(data)) return data;
  return [parseDecimal(data), parseBoolean(data)].find((tag) => tag !== undefined && tags.includes(tag)) ?? data;
}

/** A key of a `Map` in the data, if it can stand in a path. */
export function pathKey(key: unknown): Key {
  return typeof key === "string" || typeof key === "number" ? key : undefined;
}

/** The number that a JSON key spells, or the key itself when it spells none. */
export function numberKey(key: string): number | string {
  return String(Number(key)) === key ? Number(key) : key;
}

/** Reads `string[]`, a type so common that generated code does not repeat it. */
export function readStrings(data: unknown, reading: Reading, key: Key): unknown {
  if (Array.isArray(data)) {
    const result = new Array<unknown>(data.length);
    let index = 0;
    while (index < data.length && typeof (result[index] = data[index]) === "string") index++;
    if (index === data.length) return result;
  }
  return notStrings(data, reading, key);
}

function notStrings(data: unknown, reading: Reading, key: Key): never {
  reading.faults = checkStrings(data, key, reading.faults);
  return FAILED;
}
