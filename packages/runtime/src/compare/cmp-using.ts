import { misuse } from "../errors/misuse.js";

type Relation<Value> = (a: Value, b: Value) => boolean;

/** The functions that `cmpUsing` takes. One way to order is enough, and gives equality too. */
export interface Comparisons<Value> {
  eq?: Relation<Value>;
  /** Negative, zero or positive, as for `sort`. */
  compare?: (a: Value, b: Value) => number;
  lt?: Relation<Value>;
  le?: Relation<Value>;
  gt?: Relation<Value>;
  ge?: Relation<Value>;
  /** Must agree on equal values. Without it the field adds nothing to the hash. */
  hash?: (value: Value) => number;
}

/** A field's own way to compare, made by `cmpUsing`. */
export interface Comparer<Value> {
  readonly "~comparer": Readonly<Pick<Comparisons<Value>, "eq" | "compare" | "hash">>;
}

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
