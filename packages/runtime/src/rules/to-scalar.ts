import { isDate } from "../check/builtins.js";
import { readTime } from "../formats/date.js";
import { parseDecimal } from "../formats/scalars.js";
import { cannotConvert } from "./converting.js";

/** Reads true, t, yes, y, on and 1, or false, f, no, n, off and 0, in any case. Anything else is refused. */
export function toBool(value: boolean | string | number): boolean {
  const text = typeof value === "object" ? "" : String(value).trim();
  if (/^(true|t|yes|y|on|1)$/i.test(text)) return true;
  if (/^(false|f|no|n|off|0)$/i.test(text)) return false;
  throw cannotConvert(value, "must be true, false, yes, no, on, off, 1 or 0");
}

/** Reads decimal digits with an optional sign. It never rounds: a fraction or an unsafe integer is refused. */
export function toInt(value: string | number): number {
  const number = typeof value === "string" && /^[+-]?\d+$/.test(value.trim()) ? Number(value) : value;
  if (!Number.isInteger(number)) throw cannotConvert(value, "must be an integer");
  if (!Number.isSafeInteger(number)) throw cannotConvert(value, "must be an integer that a number can hold exactly");
  return (number as number) || 0;
}

/** Reads a finite decimal number, such as "-1.5" or "2e3". */
export function toNumber(value: string | number): number {
  const number = typeof value === "string" ? parseDecimal(value.trim()) : value;
  if (!Number.isFinite(number)) throw cannotConvert(value, "must be a finite decimal number");
  return number as number;
}

/** Reads an ISO 8601 date as JSON input does, and passes a valid `Date`. A number is refused: it has no unit. */
export function toDate(value: Date | string): Date {
  if (typeof value === "string") {
    const time = readTime(value.trim());
    if (typeof time === "number") return new Date(time);
    throw cannotConvert(value, time);
  }
  if (isDate(value) && !isNaN(value.getTime())) return value;
  throw cannotConvert(value, "must be a valid Date or an ISO 8601 string");
}
