import { misuse } from "../errors/misuse.js";
import { readTime } from "./date.js";

const DAY = 86_400_000;
const LOCAL_TIME = /^\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?$/;

/** Gives the offset from UTC at a moment, as ISO 8601 writes it. */
export type TimeZone = (time: number) => string;

/** Making a format takes far longer than reading a form. */
const zones = /* @__PURE__ */ new Map<string, TimeZone>();

function makeZone(timeZone: string): TimeZone {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" as "long" });
  } catch (cause) {
    throw misuse(`timeZone must be an IANA name such as "Europe/Paris", got ${JSON.stringify(timeZone)}`, cause);
  }
  return (time) => /GMT([+\u2212-][\d:]+)/.exec(format.format(time))?.[1].replace("\u2212", "-") ?? "Z";
}

export function timeZoneNamed(name: string): TimeZone {
  // Names ignore case, so the spellings of one name must not fill the map.
  const key = String(name).toLowerCase();
  let zone = zones.get(key);
  if (!zone) zones.set(key, (zone = makeZone(name)));
  return zone;
}

/** Whether a text is a day and a time that exist, with no zone. */
export function isLocalTime(text: string): boolean {
  return LOCAL_TIME.test(text) && typeof readTime(`${text}Z`) === "number";
}

/** Adds a zone's offset to a local time. Of a time that comes twice it takes the first; one that is skipped has none. */
export function withOffset(text: string, zone: TimeZone): string | undefined {
  const nearby = readTime(`${text}Z`) as number;
  const offset = [zone(nearby - DAY), zone(nearby + DAY)].find(
    (each) => zone(readTime(text + each) as number) === each,
  );
  return offset && text + offset;
}
