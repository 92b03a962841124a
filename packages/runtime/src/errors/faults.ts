import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Fault, Faults, Key, KeyStyle, Leaf } from "../types/faults.js";
import { MAX_ISSUES } from "./limits.js";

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

function moved({ key, leaf, inner, until, owner, style }: Fault, previous: Faults, leaves: number): Fault {
  return { previous, count: countOf(previous) + leaves, key, leaf, inner, until, owner, style };
}

/** Adds a list of one node, which is what checking a single value gives. */
export function append(previous: Faults, fault: Fault): Fault {
  return moved(fault, previous, fault.count);
}

/** Adds a node from another place in a list. */
export function relink(previous: Faults, fault: Fault): Fault {
  return fault.previous === previous ? fault : moved(fault, previous, fault.count - countOf(fault.previous));
}

/** Whether a loop that began at `mark` has failed and can stop, as nothing more would be reported. */
export function isFull(faults: Faults, mark: Faults): boolean {
  return faults !== mark && countOf(faults) >= MAX_ISSUES;
}

/** The nodes from `faults` up to `until`. */
export function newestFirst(faults: Faults, until?: Faults): Fault[] {
  const list: Fault[] = [];
  for (let fault = faults; fault && fault !== until; fault = fault.previous) list.push(fault);
  return list;
}

export function listFaults(faults: Faults, until?: Faults): Fault[] {
  return newestFirst(faults, until).reverse();
}
