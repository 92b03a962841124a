import { tagOf } from "../check/builtins.js";
import { moreCodecs } from "../check/codec-table.js";
import { hasOwn } from "../describe/annotated.js";
import { asLimit } from "../errors/overflow.js";
import type { Values } from "../types/record.js";
import type { Slot } from "../types/slot.js";
import { comparisonOf } from "./comparison-option.js";
import { hashOf } from "./hash.js";
import { elementsOf, isObjectKey, kindOf, type Comparable } from "./kind.js";
import { enterPair, leavePair } from "./pair-guard.js";

type Entry = [key: unknown, value: unknown];
type Keyed = Map<unknown, unknown> | Set<unknown>;

function equalElements(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!equalValues(a[index], b[index], true)) return false;
  return true;
}

/** A property that holds `undefined` is absent, as it is to the type checks and in JSON. */
function equalProperties(a: Values, b: Values): boolean {
  let matched = 0;
  for (const key of Object.keys(a)) {
    const value = a[key];
    if (value === undefined) continue;
    if (!hasOwn(b, key) || !equalValues(value, b[key], false)) return false;
    matched++;
  }
  const keys = Object.keys(b);
  // No more keys than have matched leaves none to look at.
  return keys.length === matched || keys.filter((key) => b[key] !== undefined).length === matched;
}

function hasObjectKey([key]: Entry): boolean {
  return isObjectKey(key);
}

/** For each entry of `a`, the entries of `b` that it may equal. Entries with the same hash share one list. */
function findCandidates(a: Keyed, b: Keyed, isMap: boolean): [Entry, Entry[]][] {
  const hashEntry = (entry: Entry): number => (a.size === 1 ? 0 : hashOf(isMap ? entry : entry[0]));
  const buckets = new Map<number, Entry[]>();
  // Filled and searched backwards, so that entries in the same order match at once even when their hashes collide.
  for (const entry of [...b.entries()].filter(hasObjectKey).reverse()) {
    const hash = hashEntry(entry);
    if (!buckets.get(hash)?.push(entry)) buckets.set(hash, [entry]);
  }
  return [...a.entries()].map((entry) => {
    if (hasObjectKey(entry)) return [entry, buckets.get(hashEntry(entry)) ?? []];
    const [key] = entry;
    return [entry, b.has(key) ? [[key, isMap ? (b as Map<unknown, unknown>).get(key) : key]] : []];
  });
}

/** Pairs entries off one to one, since a native collection can hold several keys that are equal. */
function matchEntries(a: Keyed, b: Keyed, isMap: boolean): boolean {
  const work = findCandidates(a, b, isMap);
  for (let at = 0; at < work.length; at++) {
    const entry = work[at][0];
    const candidates = work[at][1];
    let index = candidates.length - 1;
    for (; index >= 0; index--) {
      const other = candidates[index];
      if (equalValues(entry[0], other[0], true) && (!isMap || equalValues(entry[1], other[1], true))) break;
    }
    if (index < 0) return false;
    candidates.splice(index, 1);
  }
  return true;
}

/** Compares two collections of one size by looking keys up, which only works for primitives. */
function lookUpEntries(a: Keyed, b: Keyed, isMap: boolean): boolean {
  if (!isMap) {
    for (const key of a.keys()) if (!b.has(key)) return false;
    return true;
  }
  for (const [key, value] of a.entries()) {
    const other = (b as Map<unknown, unknown>).get(key);
    if ((other === undefined && !b.has(key)) || !equalValues(value, other, true)) return false;
  }
  return true;
}

function holdsObjectKey(collection: Keyed): boolean {
  for (const key of collection.keys()) if (isObjectKey(key)) return true;
  return false;
}

type Test = (value: unknown) => boolean;

/** The tests of the classes that the unions in the type of the field being compared name. */
let declaredClasses: readonly Test[] | undefined;

function withClasses(classes: readonly Test[] | undefined, compare: () => unknown): boolean {
  const outer = declaredClasses;
  declaredClasses = classes;
  try {
    return !!compare();
  } finally {
    declaredClasses = outer;
  }
}

function equalByMethod(a: Required<Comparable>, b: object): boolean {
  if (!declaredClasses) return !!a.equals(b);
  const named = declaredClasses.filter((is) => is(a) || is(b));
  const isRelated = named.length === 0 || named.some((is) => is(a) && is(b));
  // What the instances hold has types of its own.
  return isRelated && withClasses(undefined, () => a.equals(b));
}

/** A collection is a level of nesting only `inCollection`; otherwise the object that holds it is guarded. */
function equalValues(a: unknown, b: unknown, inCollection: boolean): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a !== a && b !== b;
  const codecOf = moreCodecs().comparing;
  const codec = codecOf?.(a);
  const other = codecOf?.(b);
  if (codec?.equals ?? other?.equals) return codec === other && !!codec?.equals?.(a, b);
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  switch (kind) {
    case "method":
      return equalByMethod(a as Required<Comparable>, b);
    case "identity":
      return false;
    case "date":
      return Object.is((a as Date).getTime(), (b as Date).getTime());
    case "text":
      return String(a) === String(b) && tagOf(a) === tagOf(b);
    case "binary":
      return tagOf(a) === tagOf(b) && equalElements(elementsOf(a), elementsOf(b));
  }
  const guarded = inCollection || kind === "plain";
  if (guarded && !enterPair(a, b)) return true;
  let same = false;
  try {
    if (kind === "array") same = equalElements(a as unknown[], b as unknown[]);
    else if (kind === "plain") same = equalProperties(a as Values, b as Values);
    else if ((a as Keyed).size === (b as Keyed).size) {
      same = (holdsObjectKey(a as Keyed) ? matchEntries : lookUpEntries)(a as Keyed, b as Keyed, kind === "map");
    }
    return same;
  } catch (error) {
    throw asLimit(error, "equals()");
  } finally {
    if (guarded) leavePair(same);
  }
}

/**
 * Compares by value: arrays, plain objects, `Map` and `Set` in any order, `Date`, `RegExp`, `URL`, binary data, and
 * two objects that have an `equals` method. Any other object equals only itself. `NaN` equals `NaN`; `0` equals `-0`.
 */
export function equal(a: unknown, b: unknown): boolean {
  return a === b || equalValues(a, b, false);
}

/** Compares a field whose type names several classes. An `equals` written by hand may not tell one from another. */
export function equalAmong(a: unknown, b: unknown, classes: readonly Test[]): boolean {
  return withClasses(classes, () => equal(a, b));
}

/** Compares a field that has a key function or `cmpUsing`. */
export function equalBy(slot: Slot, a: unknown, b: unknown, self: object): boolean {
  if (a === undefined || b === undefined) return a === b;
  const by = comparisonOf(slot, "eq", self);
  if (typeof by === "function") return equalValues(by(a), by(b), false);
  return by?.eq ? !!by.eq(a, b) : equalValues(a, b, false);
}
