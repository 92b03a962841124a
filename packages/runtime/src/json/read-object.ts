// What the generated reader of a plain object calls when something has failed, or unknown keys are refused.
import { put } from "../check/builtins.js";
import { isFull, listFaults, relink } from "../errors/faults.js";
import type { Faults, Key } from "../types/faults.js";
import type { Reading } from "../types/reading.js";
import type { Values } from "../types/record.js";
import { failedProperties, wrong } from "./reading.js";
import { rejectExtra } from "./unknown-keys.js";

/** `optional` are the keys that may be left out, and `blank` the others whose type allows `undefined`. */
export function endObject(
  reading: Reading,
  mark: Faults,
  key: Key,
  data: Values,
  result: Values,
  optional: readonly string[] = [],
  blank: readonly string[] = [],
): unknown {
  if (reading.nullAsAbsent) {
    const found = listFaults(reading.faults, mark);
    reading.faults = mark;
    for (const fault of found) {
      const name = fault.key as string;
      if (data[name] !== null) reading.faults = relink(reading.faults, fault);
      else if (optional.includes(name)) Reflect.deleteProperty(result, name);
      else if (blank.includes(name)) put(result, name, undefined);
      else wrong(reading, name, fault.leaf?.expected ?? "a value", undefined);
    }
  }
  // A type that takes any key has every key in its result, so nothing is extra there.
  if (reading.rejectUnknown && !reading.rehearsal) rejectExtra(reading, data, result, optional);
  return reading.faults === mark ? result : failedProperties(reading, mark, key, data);
}

/** Ends each turn of a record's loop, and gives whether it can stop. It takes back the refusal of an absent `null`. */
export function endEntry(reading: Reading, mark: Faults, data: Values, result: Values): boolean {
  const { faults } = reading;
  if (faults === mark) return false;
  if (reading.nullAsAbsent && faults && data[faults.key as string] === null) {
    Reflect.deleteProperty(result, faults.key as string);
    reading.faults = faults.previous;
  }
  return isFull(reading.faults, mark);
}
