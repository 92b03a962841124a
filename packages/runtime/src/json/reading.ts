import { addFault, FAILED, mismatch, nest, type Faults, type Key } from "../errors/faults.js";
import { TOO_DEEP } from "../errors/limits.js";

/** The state of one `structure` call. A reader that fails adds to `faults` and returns `FAILED`. */
export interface Reading {
  faults: Faults;
  readonly coerce: boolean | undefined;
  /** `undefined` leaves the choice to each class. */
  readonly rejectUnknown: boolean | undefined;
  /** Whether to try a class's `~quick` before its `~read`. */
  quick: boolean;
  /** The depth allowed. It drops to zero once it is passed, which ends the reading of data that is cyclic. */
  maxDepth: number;
  /** The JSON text, if the data comes straight from one. */
  readonly source: Source | undefined;
  /** What each untagged union made of each object, so that nested attempts never repeat. */
  attempts?: Map<object, Map<unknown, Attempt>>;
}

export interface Source {
  /** Refuses a number that parsing made out of another integer. */
  readNumber(value: number, reading: Reading, key: Key): unknown;
}

export interface Attempt {
  readonly value: unknown;
  readonly faults: Faults;
}

export type Reader = (data: unknown, reading: Reading, key: Key, depth: number) => unknown;

export function wrong(reading: Reading, key: Key, expected: string, data: unknown): never {
  reading.faults = mismatch(reading.faults, key, expected, data);
  return FAILED;
}

/** Ends the reading of a container in which something failed. */
export function failed(reading: Reading, mark: Faults, key: Key): never {
  reading.faults = nest(reading.faults, mark, key);
  return FAILED;
}

export function wrongTag(reading: Reading, key: Key, tagKey: string, expected: string, tag: unknown): never {
  const mark = reading.faults;
  wrong(reading, tagKey, expected, tag);
  return failed(reading, mark, key);
}

export function tooDeep(reading: Reading, key: Key): never {
  reading.faults = addFault(reading.faults, key, reading.maxDepth ? { code: "limit", text: TOO_DEEP } : undefined);
  reading.maxDepth = 0;
  return FAILED;
}
