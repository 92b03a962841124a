/** For two strings, two booleans or two bigints. */
export function orderPlainly<Value extends string | boolean | bigint>(a: Value, b: Value): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

/** `NaN` sorts last. */
export function orderNumbers(a: number, b: number): number {
  return a === b ? 0 : a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}
