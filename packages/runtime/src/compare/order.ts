import { isDate, isTemporal, tagOf } from "../check/builtins.js";
import { nameOf } from "../describe/annotated.js";
import { misuse } from "../errors/misuse.js";
import { asLimit } from "../errors/overflow.js";
import type { Slot } from "../types/slot.js";
import { comparisonOf } from "./comparison-option.js";
import type { Comparable } from "./kind.js";
import { notComparable } from "./order-errors.js";
import { enterOrder, leaveOrder } from "./order-guard.js";
import { orderScalars, type Scalar } from "./order-scalars.js";

function scalarType(value: unknown): string | undefined {
  const type = typeof value;
  return type === "bigint" ? "number" : type === "number" || type === "string" || type === "boolean" ? type : undefined;
}

function isSequence(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** An array is a level of nesting only `inCollection`; otherwise the object that holds it is guarded. */
function orderSequences(a: ArrayLike<unknown>, b: ArrayLike<unknown>, inCollection: boolean): number {
  if (inCollection && !enterOrder(a, b)) return 0;
  let result = 1;
  try {
    for (let index = 0; index < a.length && index < b.length; index++) {
      const found = orderValues(a[index], b[index], true);
      if (found !== 0) return found;
    }
    return (result = Math.sign(a.length - b.length));
  } catch (error) {
    throw asLimit(error, "compareTo()");
  } finally {
    if (inCollection) leaveOrder(result);
  }
}

function orderValues(a: unknown, b: unknown, inCollection: boolean): number {
  if (a === b) return 0;
  if (a === undefined || b === undefined) return a === undefined ? -1 : 1;
  if (a === null || b === null) return a === null ? -1 : 1;
  const type = scalarType(a);
  if (type !== scalarType(b)) throw notComparable(a, b);
  if (type) return orderScalars(a as Scalar, b as Scalar);
  const self = a as Comparable;
  if (typeof self.compareTo === "function") return orderScalars(self.compareTo(b), 0);
  if (isSequence(a) && isSequence(b)) return orderSequences(a, b, inCollection);
  if (isDate(a) && isDate(b)) return orderScalars(a.getTime(), b.getTime());
  const Class = (a as object).constructor as { compare?(a: unknown, b: unknown): number } | undefined;
  if (isTemporal(self) && tagOf(a) === tagOf(b) && Class?.compare) return Class.compare(a, b);
  throw notComparable(a, b);
}

/**
 * Orders two values as -1, 0 or 1: numbers and bigints, strings by code unit, booleans, dates, Temporal's values, arrays,
 * and anything with `compareTo`. `undefined` comes first, then `null`; `NaN` comes last.
 * Any other pair is a `TypeError`.
 */
export function order(a: unknown, b: unknown): number {
  return orderValues(a, b, false);
}

/** Orders a field that has a key function or `cmpUsing`. */
export function orderBy(slot: Slot, a: unknown, b: unknown, self: object): number {
  const by = a === undefined || b === undefined ? undefined : comparisonOf(slot, "order", self);
  if (!by) return orderValues(a, b, false);
  if (typeof by === "function") return orderValues(by(a), by(b), false);
  if (by.compare) return orderScalars(by.compare(a, b), 0);
  throw misuse(
    `${nameOf(slot.owner)}.${slot.record.name} has no order: give its cmpUsing() "compare" or "lt", or set order: false`,
  );
}
