import type { Faults, Key } from "./faults.js";

/** The state of one `structure` call. A reader that fails adds to `faults` and returns `FAILED`. */
export interface Reading {
  faults: Faults;
  readonly coerce: boolean | undefined;
  readonly nullAsAbsent?: boolean | undefined;
  /** `undefined` leaves the choice to each class. */
  readonly rejectUnknown: boolean | undefined;
  readonly rehearsal?: Rehearsal;
  /** Code from 0.1 sets this, and tries a class's `~quick` method while it is true. */
  quick?: boolean;
  /** The depth allowed. It drops to zero once it is passed, which ends the reading of data that is cyclic. */
  maxDepth: number;
  /** The JSON text, if the data comes straight from one. */
  readonly source: Source | undefined;
  /** Set while the value of a field with a converter is being read. */
  converts?: boolean | undefined;
  /** What each untagged union made of each object, so that nested attempts never repeat. */
  attempts?: Map<object, Map<unknown, Attempt>>;
}

/** The form reader only wants the faults of types: no class is constructed, and no key is unknown. */
export interface Rehearsal {
  /** Changes the order in which the members of a union are tried. */
  rerank<Member extends { complete: boolean; matched: number; open: boolean }>(ranked: Member[]): Member[];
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
