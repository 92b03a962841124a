import { nestProperties } from "../describe/withheld.js";
import { addFault, FAILED, mismatch, nest } from "../errors/faults.js";
import { TOO_DEEP } from "../errors/limits.js";
import type { Faults, Key } from "../types/faults.js";
import type { Reading } from "../types/reading.js";

export function wrong(reading: Reading, key: Key, expected: string, data: unknown): never {
  reading.faults = mismatch(reading.faults, key, expected, data);
  return FAILED;
}

/** Ends the reading of a container in which something failed. */
export function failed(reading: Reading, mark: Faults, key: Key): never {
  reading.faults = nest(reading.faults, mark, key);
  return FAILED;
}

/** The same for an object type, whose data may be an instance with hidden fields. */
export function failedProperties(reading: Reading, mark: Faults, key: Key, data: unknown): never {
  reading.faults = nestProperties(reading.faults, mark, key, data);
  return FAILED;
}

export function wrongTag(
  reading: Reading,
  key: Key,
  tagKey: Key,
  expected: string,
  tag: unknown,
  data?: unknown,
): never {
  const mark = reading.faults;
  wrong(reading, tagKey, expected, tag);
  return failedProperties(reading, mark, key, data);
}

export function tooDeep(reading: Reading, key: Key): never {
  reading.faults = addFault(reading.faults, key, reading.maxDepth ? { code: "limit", text: TOO_DEEP } : undefined);
  reading.maxDepth = 0;
  return FAILED;
}
