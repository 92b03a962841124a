// Readers for the values that JSON carries as strings.
import { isDate, isGlobal } from "../check/builtins.js";
import { addFault, FAILED } from "../errors/faults.js";
import { decodeBase64 } from "../formats/base64.js";
import { readTime } from "../formats/date.js";
import type { Key } from "../types/faults.js";
import type { Reading } from "../types/reading.js";
import { wrong } from "./reading.js";

declare const URL: new (text: string) => object;

function notDate(data: unknown, reading: Reading, key: Key, text: string | undefined): unknown {
  // A YAML parser or `structuredClone` may have made the Date already.
  if (isDate(data) && !Number.isNaN(data.getTime())) return new Date(data.getTime());
  if (!text) return wrong(reading, key, "an ISO 8601 date", data);
  reading.faults = addFault(reading.faults, key, { code: "type", expected: "an ISO 8601 date", value: data, text });
  return FAILED;
}

export function readDate(data: unknown, reading: Reading, key: Key): unknown {
  const time = typeof data === "string" ? readTime(data) : undefined;
  return typeof time === "number" ? new Date(time) : notDate(data, reading, key, time);
}

/** Parsing takes more than linear time, so the digits are limited. */
const MAX_DIGITS = 10_000;

export function readBigint(data: unknown, reading: Reading, key: Key): unknown {
  if (typeof data === "bigint") return data;
  if (typeof data !== "string" || !/^-?\d+$/.test(data))
    return wrong(reading, key, "a bigint as a decimal string", data);
  if (data.length <= MAX_DIGITS) return BigInt(data);
  reading.faults = addFault(reading.faults, key, { code: "limit", text: `longer than ${MAX_DIGITS} digits` });
  return FAILED;
}

/** For a bigint type that allows only some values. */
export function readBigintOf(
  data: unknown,
  reading: Reading,
  key: Key,
  expected: string,
  allowed: readonly bigint[],
): unknown {
  return allowed.find((value) => value === data || String(value) === data) ?? wrong(reading, key, expected, data);
}

export function readUrl(data: unknown, reading: Reading, key: Key): unknown {
  try {
    if (typeof data === "string" || isGlobal(data, "URL")) return new URL(String(data));
  } catch {
    // Reported below, without the parser's message, which quotes the text.
  }
  return wrong(reading, key, "an absolute URL", data);
}

export function readBytes(
  data: unknown,
  reading: Reading,
  key: Key,
  as: "Uint8Array" | "ArrayBuffer" | "Buffer",
): unknown {
  const view = isGlobal(data, "ArrayBuffer") ? new Uint8Array(data as ArrayBuffer) : data;
  const given = isGlobal(view, "Uint8Array") ? Uint8Array.from(view as Uint8Array) : undefined;
  const bytes = typeof data === "string" ? decodeBase64(data) : given;
  if (!bytes) return wrong(reading, key, "base64 text", data);
  if (as === "Buffer")
    return (globalThis as unknown as { Buffer: { from(bytes: Uint8Array): unknown } }).Buffer.from(bytes);
  return as === "ArrayBuffer" ? bytes.slice().buffer : bytes;
}
