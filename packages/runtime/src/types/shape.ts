/** A type as a value, made by `shape<T>()`. It stands wherever a class is read or described. */
export interface Shape<Value> {
  /** For the checker only. */
  readonly "~type": Value;
  readonly prototype: object;
}
