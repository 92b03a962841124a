import { tagOf } from "../check/builtins.js";
import { findCodec } from "../check/codec-table.js";
import { misuse } from "../errors/misuse.js";
import type { Key } from "../types/faults.js";
import type { Reading } from "../types/reading.js";
import { readCodec } from "./read-codec.js";
import { wrong } from "./reading.js";

interface TemporalClass {
  from(text: string): object;
}

/** Far more than any date, zone and calendar take. It keeps huge input away from a polyfill's regular expressions. */
const MAX_LENGTH = 256;

function globalClass(name: string): TemporalClass {
  const Class = (globalThis as { Temporal?: Record<string, TemporalClass> }).Temporal?.[name];
  if (Class) return Class;
  throw misuse(
    `JSON cannot carry Temporal.${name}, as there is no global Temporal. ` +
      "Load a polyfill first, or import Temporal from one in the file that declares the field",
  );
}

/** `imported` is the class from a polyfill. Without it the global one is meant. */
export function readTemporal(
  data: unknown,
  reading: Reading,
  key: Key,
  imported: unknown,
  name: string,
  id: string,
): unknown {
  const Class = (imported as TemporalClass | undefined) ?? globalClass(name);
  const tag = `Temporal.${name}`;
  const fits = (value: unknown): boolean => tagOf(value) === tag;
  if (findCodec(Class, id)) return readCodec(data, reading, key, Class, tag, id, fits);
  try {
    // A ready value may be another polyfill's, which this one's methods would refuse.
    if (fits(data) || (typeof data === "string" && data.length <= MAX_LENGTH)) return Class.from(String(data));
  } catch {
    // Reported below, without the parser's message, which differs between engines.
  }
  return wrong(reading, key, `a ${tag} as ISO 8601 text`, data);
}
