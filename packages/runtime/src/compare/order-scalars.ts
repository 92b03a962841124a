export type Scalar = number | bigint | string | boolean;

/** For two scalars of any one type. Generated code knows the type, and calls the two below, which stay faster. */
export function orderScalars(a: Scalar, b: Scalar): number {
  return a < b ? -1 : a > b ? 1 : Number(a !== a) - Number(b !== b);
}

/** For two strings, two booleans or two bigints. */
export function orderPlainly<Value extends string | boolean | bigint>(a: Value, b: Value): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

/** `NaN` sorts last. */
export function orderNumbers(a: number, b: number): number {
  return a === b ? 0 : a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}
