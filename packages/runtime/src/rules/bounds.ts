import { isDate } from "../check/builtins.js";
import { show } from "../print/show.js";
import { defineTest, type Test } from "./check.js";

interface Ordered {
  compareTo(other: never): number;
}

type Bound = number | bigint | string | Date | Ordered;

/** What can be held against a bound. */
type Bounded<Limit> = Limit extends number | bigint ? number | bigint : Limit extends string ? string : Limit;

type Sized = { readonly length: number } | { readonly size: number };

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

/** Negative, zero or positive. `NaN`, which fails every bound, where the two have no order. */
function difference(value: unknown, bound: Bound): number {
  if (typeof value === "number" && typeof bound === "number") return value === bound ? 0 : value - bound;
  if (isDate(bound)) return isDate(value) ? value.getTime() - bound.getTime() : NaN;
  if (typeof bound === "object") {
    return typeof (value as Partial<Ordered> | null)?.compareTo === "function"
      ? (value as Ordered).compareTo(bound as never)
      : NaN;
  }
  if (isNumeric(bound) ? !isNumeric(value) : typeof value !== "string") return NaN;
  const scalar = value as typeof bound;
  return scalar < bound ? -1 : scalar > bound ? 1 : scalar >= bound ? 0 : NaN;
}

function bounded<Value>(
  rule: string,
  operator: string,
  bound: Bound,
  accepts: (difference: number) => boolean,
): Test<Value> {
  return defineTest(
    rule,
    accepts(1) ? { min: bound } : { max: bound },
    (value) => accepts(difference(value, bound)),
    () => `be ${operator} ${show(bound)}`,
  );
}

/** The value must be less than the bound: a number, bigint, string, date, or anything with `compareTo`. */
export function lt<Limit extends Bound>(bound: Limit): Test<Bounded<Limit>> {
  return bounded("lt", "<", bound, (sign) => sign < 0);
}

/** The value must be at most the bound. */
export function le<Limit extends Bound>(bound: Limit): Test<Bounded<Limit>> {
  return bounded("le", "<=", bound, (sign) => sign <= 0);
}

/** The value must be greater than the bound. */
export function gt<Limit extends Bound>(bound: Limit): Test<Bounded<Limit>> {
  return bounded("gt", ">", bound, (sign) => sign > 0);
}

/** The value must be at least the bound. */
export function ge<Limit extends Bound>(bound: Limit): Test<Bounded<Limit>> {
  return bounded("ge", ">=", bound, (sign) => sign >= 0);
}

function lengthOf(value: unknown): number {
  const sized = value as { length?: unknown; size?: unknown } | null | undefined;
  const length = sized?.length ?? sized?.size;
  return typeof length === "number" ? length : NaN;
}

/** The `length` or `size` must be at least this. A string's length is in UTF-16 code units. */
export function minLen(length: number): Test<Sized> {
  return defineTest(
    "minLen",
    { min: length },
    (value) => lengthOf(value) >= length,
    () => `have a length of at least ${length}`,
  );
}

/** The `length` or `size` must be at most this. A string's length is in UTF-16 code units. */
export function maxLen(length: number): Test<Sized> {
  return defineTest(
    "maxLen",
    { max: length },
    (value) => lengthOf(value) <= length,
    () => `have a length of at most ${length}`,
  );
}

/** The number must have no fraction. */
export function integer(): Test<number> {
  return defineTest("integer", {}, Number.isInteger, () => "be an integer");
}

/** The number must not be `NaN` or infinite. */
export function finite(): Test<number> {
  return defineTest("finite", {}, Number.isFinite, () => "be finite");
}
