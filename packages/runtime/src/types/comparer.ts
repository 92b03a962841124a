export type Relation<Value> = (a: Value, b: Value) => boolean;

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
