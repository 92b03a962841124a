/** `NaN` equals `NaN`, and `0` equals `-0`. */
export function sameNumber(a: number, b: number): boolean {
  return a === b || (a !== a && b !== b);
}

export function sameDate(a: Date, b: Date): boolean {
  return sameNumber(a.getTime(), b.getTime());
}
