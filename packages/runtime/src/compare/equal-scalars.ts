/** `NaN` equals `NaN`, and `0` equals `-0`. */
export function same(a: number, b: number): boolean {
  return a === b || (a !== a && b !== b);
}

export function sameDate(a: Date, b: Date): boolean {
  return same(a.getTime(), b.getTime());
}

export function sameStrings(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
