// An ORM makes instances without their constructor, so any value here may be unset.

type Maybe<Value> = Value | null | undefined;

/** `NaN` equals `NaN`, and `0` equals `-0`. */
export function same(a: number, b: number): boolean {
  return a === b || (a !== a && b !== b);
}

export function sameDate(a: Maybe<Date>, b: Maybe<Date>): boolean {
  return a && b ? same(a.getTime(), b.getTime()) : a === b;
}

export function sameStrings(a: Maybe<readonly string[]>, b: Maybe<readonly string[]>): boolean {
  if (!a || a.length !== b?.length) return a === b;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
