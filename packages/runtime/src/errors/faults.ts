import type { AnnotatedClass } from "../describe/record.js";
import { MAX_ISSUES } from "./limits.js";
import type { IssueCode } from "./validation-error.js";

/** A step in a path; `undefined` is no step. */
export type Key = string | number | undefined;

export interface Leaf {
  readonly code: IssueCode;
  readonly expected?: string;
  readonly value?: unknown;
  readonly input?: unknown;
  readonly cause?: unknown;
  /** Our own words, which never hold the value. */
  readonly text?: string;
  /** Words from a user's code or another library, which may hold it. */
  readonly foreignText?: string;
}

/** How the keys of a class's faults, which are field names, appear in a path. */
export type KeyStyle = "name" | "alias" | "jsonName";

/**
 * Faults are an immutable list, newest first, so a check that passes allocates nothing and returns the list it was
 * given. A node is a leaf, or groups the nodes from `inner` up to `until` under its key. A node that is neither
 * marks a failure that is reported elsewhere.
 */
export interface Fault {
  readonly previous: Faults;
  /** The leaves in the list so far. */
  readonly count: number;
  readonly key: Key;
  readonly leaf?: Leaf;
  readonly inner?: Faults;
  readonly until?: Faults;
  readonly owner?: AnnotatedClass;
  readonly style?: KeyStyle;
}

export type Faults = Fault | undefined;

/** Stands in for a value that has been refused, so that the fields after it are still checked. */
export const FAILED = /* @__PURE__ */ Symbol.for("attrs-ts.failed") as never;

function countOf(faults: Faults): number {
  return faults ? faults.count : 0;
}

export function addFault(previous: Faults, key: Key, leaf?: Leaf): Fault {
  return { previous, count: countOf(previous) + (leaf ? 1 : 0), key, leaf };
}

/** Adds "expected this, got that". A property that is `undefined` is missing. */
export function mismatch(faults: Faults, key: Key, expected: string, value: unknown): Fault {
  if (value === FAILED) return addFault(faults, key);
  const missing = value === undefined && typeof key === "string";
  return addFault(faults, key, missing ? { code: "missing", expected } : { code: "type", expected, value });
}

/** Moves the faults added since `mark` under `key`. */
export function nest(faults: Faults, mark: Faults, key: Key, owner?: AnnotatedClass, style?: KeyStyle): Faults {
  if (faults === mark) return faults;
  return { previous: mark, count: countOf(faults), key, inner: faults, until: mark, owner, style };
}

/** Adds a separate list under `key`. */
export function attach(previous: Faults, key: Key, inner: Faults): Faults {
  return inner ? { previous, count: countOf(previous) + inner.count, key, inner } : previous;
}

/** Adds a list of one node, which is what checking a single value gives. */
export function append(previous: Faults, fault: Fault): Fault {
  return { ...fault, previous, count: countOf(previous) + fault.count };
}

/** Whether a loop that began at `mark` has failed and can stop, as nothing more would be reported. */
export function isFull(faults: Faults, mark: Faults): boolean {
  return faults !== mark && countOf(faults) >= MAX_ISSUES;
}

/** The nodes from `faults` up to `until`, oldest first. */
export function listFaults(faults: Faults, until?: Faults): Fault[] {
  const list: Fault[] = [];
  for (let fault = faults; fault && fault !== until; fault = fault.previous) list.push(fault);
  return list.reverse();
}
