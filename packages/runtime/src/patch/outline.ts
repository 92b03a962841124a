// The data that a class's own reader is given: the patch, with a placeholder for each value that stays.
import { put } from "../check/builtins.js";
import type { Faults } from "../types/faults.js";
import type { Reading } from "../types/reading.js";
import type { Values } from "../types/record.js";
import { isScalar, removes, type Change, type Merge } from "./changes.js";

/** The placeholder. It is a symbol, which readers refuse without showing it to `beforeStructure` or a codec. */
export const HELD = /* @__PURE__ */ Symbol();

/** A reading that does not hold a placeholder against the data. */
export class PatchReading {
  /** Keeps the faults of placeholders, so that nothing is constructed from one. The result is then of no use. */
  isTrial = false;
  private list: Faults = undefined;

  get faults(): Faults {
    return this.list;
  }

  set faults(faults: Faults) {
    const value = faults?.leaf?.value;
    if (value === HELD && !this.isTrial) return;
    // A reader stops at a hundred faults, and any number of keys may be held or removed.
    const isFree = faults && (value === HELD || value === null);
    const count = faults?.previous?.count ?? 0;
    this.list = isFree && faults.count !== count ? { ...faults, count } : faults;
  }
}

export type Patching = PatchReading & Reading;

export interface Outlining {
  /** What stands for a change. An object that is to be outlined in turn gets `undefined`. */
  standIn(change: Change, key: string, holder: Merge): unknown;
  /** Whether to note, in `asked`, the keys that the reader asks an object for. */
  isWatched(merge: Merge): boolean;
}

function watch(object: Values, merge: Merge): Values {
  const asked = (merge.asked = new Set());
  return new Proxy(object, { get: (target, key) => (asked.add(key), target[key as string]) });
}

/** The scalars that stay are written out, as a union may be told apart by them. */
export function outline(merge: Merge, outlining: Outlining): Values {
  const object: Values = {};
  for (const [key, [, value]] of merge.current ?? []) {
    if (value !== undefined && !merge.changes.has(key)) put(object, key, isScalar(value) ? value : HELD);
  }
  for (const [key, change] of merge.changes) {
    if (removes(change)) continue;
    const value = outlining.standIn(change, key, merge);
    put(object, key, value === undefined && change.kind === "merge" ? outline(change, outlining) : value);
  }
  merge.asked = undefined;
  return outlining.isWatched(merge) ? watch(object, merge) : object;
}

/** A change as the patch has it. An instance is patched apart from its holder. */
export function asGiven(change: Change): unknown {
  if (change.kind === "merge") return undefined;
  return change.kind === "nested" ? HELD : change.kind === "null" ? null : change.value;
}

/** The same for a trial, which must not run the user's code, and so holds whatever could become an instance. */
export function asTried(change: Change): unknown {
  if (change.kind === "merge") return change.current ? undefined : HELD;
  const value = asGiven(change);
  return isScalar(value) ? value : HELD;
}
