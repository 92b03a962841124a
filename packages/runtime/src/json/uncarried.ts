// The parts of a type that JSON cannot carry, where only some data reaches them.
import { nameOf, recordOf } from "../describe/annotated.js";
import { addFault, FAILED, listFaults } from "../errors/faults.js";
import { isMisuse, misuse } from "../errors/misuse.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Faults, Key, Leaf } from "../types/faults.js";
import type { Reading } from "../types/reading.js";
import { wrong } from "./reading.js";

export function unlessFunction<Value>(value: Value): Value | undefined {
  return typeof value === "function" ? undefined : value;
}

function refuse(data: unknown, reading: Reading, key: Key, leaf: Leaf & { expected: string }): never {
  // A symbol is what `patch` puts in the place of a value that stays.
  if (data === undefined || typeof data === "symbol") return wrong(reading, key, leaf.expected, data);
  reading.faults = addFault(reading.faults, key, leaf);
  return FAILED;
}

/** Refuses data for a type that has no JSON form. */
export function uncarried(data: unknown, reading: Reading, key: Key, expected: string, text: string): never {
  return refuse(data, reading, key, { code: "type", expected, text });
}

/** Refuses data for a class that cannot be imported. Another member of a union may still take the data. */
export function unbuilt(data: unknown, reading: Reading, key: Key, expected: string, text: string): never {
  return refuse(data, reading, key, { code: "type", expected, text, cause: misuse(text) });
}

function findUnbuilt(faults: Faults, until: Faults): { path: Key[]; text: string | undefined } | undefined {
  for (const { key, leaf, inner, until: end } of listFaults(faults, until)) {
    const found = isMisuse(leaf?.cause) ? { path: [], text: leaf?.text } : findUnbuilt(inner, end);
    if (found) return key === undefined ? found : { ...found, path: [key, ...found.path] };
  }
  return undefined;
}

/** Data that has reached such a class shows a fault in the program, and not in the data. */
export function throwIfUnbuilt(Class: AnnotatedClass, reading: Reading, mark: Faults): void {
  const found = reading.faults === mark ? undefined : findUnbuilt(reading.faults, mark);
  if (!found) return;
  const [name, ...inside] = found.path;
  const isHidden = recordOf(Class).fields.some((field) => field.name === name && field.hidden);
  const steps = isHidden ? [] : inside.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  const field = `${nameOf(Class)}.${name}`;
  throw misuse(
    `JSON cannot carry ${field}${steps.join("")}: ${found.text}. ` +
      `Export the class, declare that place with another type, or give ${field} a converter that takes unknown`,
  );
}
