const ISO_DATE =
  /^(\d{4}|(?!-0{6})[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;

/** The calendar repeats every 400 years, which have 146,097 days. */
const CYCLE_MS = 12_622_780_800_000;

/** The date, or why the text is not one. `Date.parse` would roll 31 April over and guess at a missing zone. */
function read(text: string): Date | string {
  const match = ISO_DATE.exec(text);
  if (!match) return "expected an ISO 8601 date, as in 2030-01-31 or 2030-01-31T12:00:00Z";
  const [
    ,
    year,
    month,
    day,
    hour = 0,
    minute = 0,
    second = 0,
    fraction = "",
    zone,
    sign,
    zoneHour = 0,
    zoneMinute = 0,
  ] = match;
  // `Date.UTC` takes the years 0 to 99 for 1900 to 1999, so the day is placed in a cycle that it reads right.
  const cycles = Math.floor(+year / 400) - 5;
  const midnight = new Date(Date.UTC(+year - cycles * 400, +month - 1, +day));
  if (midnight.getUTCMonth() !== +month - 1) return "expected a day that exists";
  if (+hour > 23 || +minute > 59 || +second > 59) return "expected a time of day that exists";
  if (hour && !zone) return "expected a time zone, as in 2030-01-31T12:00:00Z";
  if (+zoneHour > 23 || +zoneMinute > 59) return "expected a time zone that exists";
  const offset = (sign === "-" ? -1 : 1) * (+zoneHour * 60 + +zoneMinute);
  const time = ((+hour * 60 + +minute - offset) * 60 + +second) * 1000 + +fraction.slice(0, 3).padEnd(3, "0");
  const date = new Date(midnight.getTime() + cycles * CYCLE_MS + time);
  return isNaN(date.getTime()) ? "expected a date within the range of Date" : date;
}

/** Reads an ISO 8601 date, as midnight UTC, or a date and time with a zone. Digits past milliseconds are dropped. */
export function parseDate(text: string): Date | undefined {
  const result = read(text);
  return typeof result === "string" ? undefined : result;
}

/** Why `parseDate` refused a text, in words that do not hold it. */
export function whyNotDate(text: string): string {
  const result = read(text);
  return typeof result === "string" ? result : "expected a date";
}
