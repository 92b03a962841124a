// Each member of a union keeps only the keys that it names. Where a value fits several, it keeps what any of them names.
import { isDictionary, isMap, isSet, put } from "../check/builtins.js";
import { emptyLike, isPlain } from "../compare/kind.js";
import { hasOwn } from "../describe/annotated.js";
import type { Values } from "../types/record.js";

function isPlainObject(value: unknown): value is Values {
  return isDictionary(value) && isPlain(value as object);
}

/** Whether `merge` can add to a value, which it cannot to an instance or a scalar. */
export function isMergeable(value: unknown): boolean {
  return Array.isArray(value) || isPlainObject(value) || isMap(value) || isSet(value);
}

function mergeLists(first: readonly unknown[], second: readonly unknown[]): unknown[] {
  return first.map((item, index) => (first.length === second.length ? merge(item, second[index]) : item));
}

/**
 * A reader sets a key such as `data: unknown` even where the data lacks it. An index signature would refuse that
 * `undefined`, so it stays only where its result has a value that the other lacks.
 */
function mergeObjects(first: Values, second: Values): Values {
  const added = Object.keys(second).filter((key) => !hasOwn(first, key));
  const adds = added.some((key) => second[key] !== undefined);
  const isNeeded = !adds || Object.keys(first).some((key) => first[key] !== undefined && !hasOwn(second, key));
  const merged: Values = {};
  for (const key of Object.keys(first)) {
    if (hasOwn(second, key)) put(merged, key, merge(first[key], second[key]));
    else if (isNeeded) put(merged, key, first[key]);
  }
  if (adds) for (const key of added) put(merged, key, second[key]);
  return merged;
}

/** Two results for the same value, as one. The first wins where they differ, and neither is changed. */
export function merge(first: unknown, second: unknown): unknown {
  if (first === second || typeof first !== "object") return first;
  if (Array.isArray(first)) return Array.isArray(second) ? mergeLists(first, second) : first;
  if (isPlainObject(first)) return isPlainObject(second) ? mergeObjects(first, second) : first;
  if (isSet(first) && isSet(second))
    return mergeLists([...first], [...second]).reduce((set: Set<unknown>, item) => set.add(item), emptyLike(first));
  if (!isMap(first) || !isMap(second)) return first;
  const entries = mergeLists([...first], [...second]) as [unknown, unknown][];
  return entries.reduce((map, [key, item]) => map.set(key, item), emptyLike(first));
}
