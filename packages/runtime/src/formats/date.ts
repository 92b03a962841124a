// `Date.parse` would roll 31 April over and guess at a missing zone, and a regular expression takes ten times as long.

const NOT_ISO = "expected an ISO 8601 date, as in 2030-01-31 or 2030-01-31T12:00:00Z";

const SPACE = 32;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const DOT = 46;
const COLON = 58;
const LOWER_T = 116;
const LOWER_Z = 122;
/** The bit that makes a letter's code that of its lower case. */
const LOWER_CASE = 32;

const MAX_TIME = 8.64e15;

/** What Java and Temporal put after the offset, such as `[Europe/Paris]`. The offset has fixed the moment already. */
const ANNOTATIONS = /^(?:\[!?[\w/+:=.-]{1,64}\]){1,8}$/;

/** 0 past the end, where `charCodeAt` would give `NaN` and slow the caller down. */
function codeAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) : 0;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** The number that two digits spell, or -1. */
function twoDigits(text: string, at: number): number {
  if (at + 1 >= text.length) return -1;
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : -1;
}

function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Days since 1970. The count starts each year in March, which puts the leap day last. */
function dayNumber(year: number, month: number, day: number): number {
  // Whole cycles of 400 years are added, so that the divisions round a positive number.
  const years = (month > 2 ? year : year - 1) + 1_000_400;
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  const inYear = (((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0) + day - 1;
  return years * 365 + leapDays + inYear - 366_108_065;
}

/** The seconds that an offset such as `+01:00` at `at` stands for, or why the rest of the text is not a zone. */
function readOffset(text: string, at: number): number | string {
  const sign = codeAt(text, at);
  const parts = [0, 0, 0];
  let end = at + 1;
  if (sign === PLUS || sign === MINUS) {
    parts[0] = twoDigits(text, end);
    end += 2;
    const step = codeAt(text, end) === COLON ? 1 : 0;
    // Seconds come only after a colon, as PostgreSQL writes them for dates before standard time.
    for (let part = 1; part <= 1 + step && (step ? codeAt(text, end) === COLON : isDigit(codeAt(text, end))); part++) {
      parts[part] = twoDigits(text, end + step);
      end += step + 2;
    }
  } else if ((sign | LOWER_CASE) !== LOWER_Z) return NOT_ISO;
  const [hours, minutes, seconds] = parts;
  if ((hours | minutes | seconds) < 0 || (end < text.length && !ANNOTATIONS.test(text.slice(end)))) return NOT_ISO;
  if (hours > 23 || minutes > 59 || seconds > 59) return "expected a time zone that exists";
  return (sign === MINUS ? -1 : 1) * ((hours * 60 + minutes) * 60 + seconds);
}

/** The milliseconds from midnight UTC that the rest of the text spells, or why it spells none. */
function readClock(text: string, start: number): number | string {
  const separator = text.charCodeAt(start);
  const hour = twoDigits(text, start + 1);
  const minute = twoDigits(text, start + 4);
  let second = 0;
  let milliseconds = 0;
  let at = start + 6;
  if (codeAt(text, at) === COLON) {
    second = twoDigits(text, at + 1);
    const mark = codeAt(text, (at += 3));
    if ((mark === DOT || mark === COMMA) && isDigit(codeAt(text, at + 1))) {
      for (let scale = 100, code; isDigit((code = codeAt(text, ++at))); scale = (scale / 10) | 0)
        milliseconds += (code - 48) * scale;
    }
  }
  const isSeparated = separator === SPACE || (separator | LOWER_CASE) === LOWER_T;
  if (!isSeparated || codeAt(text, start + 3) !== COLON || (hour | minute | second) < 0) return NOT_ISO;

  const isUtc = at === text.length - 1 && (text.charCodeAt(at) | LOWER_CASE) === LOWER_Z;
  const noZone = at === text.length && "expected a time zone, as in 2030-01-31T12:00:00Z";
  const offset = isUtc ? 0 : noZone || readOffset(text, at);
  if (offset !== NOT_ISO && (hour > 23 || minute > 59 || second > 59)) return "expected a time of day that exists";
  return typeof offset === "string" ? offset : ((hour * 60 + minute) * 60 + second - offset) * 1000 + milliseconds;
}

/**
 * The time that an ISO 8601 text spells, or why it spells none, in words that do not hold it. A date alone is midnight
 * UTC, and a time needs a zone. Digits past milliseconds are dropped.
 */
export function readTime(text: string): number | string {
  const sign = codeAt(text, 0);
  const signed = sign === PLUS || sign === MINUS;
  const at = signed ? 3 : 0;
  const high = signed ? twoDigits(text, 1) : 0;
  const century = twoDigits(text, at);
  const low = twoDigits(text, at + 2);
  const month = twoDigits(text, at + 5);
  const day = twoDigits(text, at + 8);
  const digits = high * 10_000 + century * 100 + low;
  if ((high | century | low | month | day) < 0 || (sign === MINUS && digits === 0)) return NOT_ISO;
  if (text.charCodeAt(at + 4) !== MINUS || text.charCodeAt(at + 7) !== MINUS) return NOT_ISO;

  const year = sign === MINUS ? -digits : digits;
  const clock = text.length > at + 10 ? readClock(text, at + 10) : 0;
  const exists = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  if (clock !== NOT_ISO && !exists) return "expected a day that exists";
  if (typeof clock === "string") return clock;
  const time = dayNumber(year, month, day) * 86_400_000 + clock;
  return Math.abs(time) <= MAX_TIME ? time : "expected a date within the range of Date";
}
