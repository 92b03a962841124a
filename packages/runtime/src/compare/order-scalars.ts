export type Scalar = number | bigint | string | boolean;

/** For two scalars of any one type. Generated code knows the type, and calls the two below, which stay faster. */
export function orderScalars(a: Scalar, b: Scalar): number {
  return a < b ? -1 : a > b ? 1 : Number(a !== a) - Number(b !== b);
}

/** For two values of which neither is less than the other. An unset one comes first, then `null`; `NaN` comes last. */
export function orderAbsent(a: unknown, b: unknown): number {
  const rank = (value: unknown): number => (value === undefined ? 0 : value === null ? 1 : value === value ? 2 : 3);
  return Math.sign(rank(a) - rank(b));
}

/** For two strings, two booleans or two bigints. */
export function orderPlainly<Value extends string | boolean | bigint>(a: Value, b: Value): number {
  return a === b ? 0 : a < b ? -1 : a > b ? 1 : orderAbsent(a, b);
}

/** `NaN` sorts last. */
export function orderNumbers(a: number, b: number): number {
  return a === b ? 0 : a < b ? -1 : a > b ? 1 : orderAbsent(a, b);
}

export function orderDates(a: Date, b: Date): number {
  return a && b ? orderNumbers(a.getTime(), b.getTime()) : orderAbsent(a, b);
}
