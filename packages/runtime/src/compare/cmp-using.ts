import { misuse } from "../errors/misuse.js";
import type { Comparer, Comparisons, Relation } from "../types/comparer.js";

function orderFrom<Value>({ eq, lt, le, gt, ge }: Comparisons<Value>): Comparisons<Value>["compare"] {
  const before: Relation<Value> | undefined =
    lt ?? (gt && ((a, b) => gt(b, a))) ?? (le && ((a, b) => !le(b, a))) ?? (ge && ((a, b) => !ge(a, b)));
  return before && ((a, b) => (eq?.(a, b) ? 0 : before(a, b) ? -1 : before(b, a) ? 1 : 0));
}

/** Compares a field with your own functions. Pass the result as the field's `eq`, `order` or `hash`. */
export function cmpUsing<Value>(comparisons: Comparisons<Value>): Comparer<Value> {
  const compare = comparisons.compare ?? orderFrom(comparisons);
  const eq = comparisons.eq ?? (compare && ((a: Value, b: Value): boolean => compare(a, b) === 0));
  const { hash } = comparisons;
  if (!eq && !hash) throw misuse("cmpUsing() needs at least one of eq, compare, lt, le, gt, ge and hash");
  return { "~comparer": { eq, compare, hash } };
}
