// The slow path of reading a scalar: the value is not of its type as it stands, though `coerce` may make it so.
import type { Key } from "../errors/faults.js";
import { parseBoolean, parseDecimal } from "./codecs/scalars.js";
import { wrong, type Reading } from "./reading.js";

function coercible(data: unknown, reading: Reading): data is string {
  return !!reading.coerce && typeof data === "string";
}

export function coerceNumber(reading: Reading, key: Key, expected: string, data: unknown): unknown {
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
  const readings = coercible(data, reading) ? [parseDecimal(data), parseBoolean(data)] : [];
  return readings.find((value) => value !== undefined && accepts(value)) ?? wrong(reading, key, expected, data);
}

/** The value of a union's tag that is a number or a boolean. */
export function coerceTag(data: unknown, reading: Reading, tags: readonly unknown[]): unknown {
  if (!coercible(data, reading) || tags.includes(data)) return data;
  return [parseDecimal(data), parseBoolean(data)].find((tag) => tag !== undefined && tags.includes(tag)) ?? data;
}

/** The number that a JSON key spells, or the key itself when it spells none. */
export function numberKey(key: string): number | string {
  return String(Number(key)) === key ? Number(key) : key;
}
