// Reads JSON as the class of a family that its tag names.
import { own } from "../check/builtins.js";
import { subclassesOf, tagValuesOf } from "../describe/family.js";
import { tableOf } from "../describe/table.js";
import { FAILED } from "../errors/faults.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Key } from "../types/faults.js";
import type { Reader, Reading } from "../types/reading.js";
import type { Values } from "../types/record.js";
import { open } from "./read-class.js";
import { coerceTag } from "./read-scalars.js";
import { wrongTag } from "./reading.js";
import { without } from "./write-visible.js";

const VALUES_SHOWN = 10;

function classFor(Class: AnnotatedClass, tag: unknown, reading: Reading): AnnotatedClass | undefined {
  const registered = subclassesOf(Class)?.get(tag);
  if (registered) return registered;
  const values = tagValuesOf(Class);
  const value = coerceTag(tag, reading, values);
  if (!values.includes(value)) return undefined;
  return subclassesOf(Class)?.get(value) ?? Class;
}

/** Whether a member of a union, or one of its registered subclasses, has this tag value. */
export function hasTag(Class: AnnotatedClass, tag: unknown, reading: Reading): boolean {
  return classFor(Class, tag, reading) !== undefined;
}

/** `classes` all have the same tag key. */
export function unknownTag(classes: readonly AnnotatedClass[], tag: unknown, reading: Reading, key: Key): never {
  const values = Array.from(new Set(classes.flatMap(tagValuesOf)), (value) => JSON.stringify(value)).sort();
  const more = values.length > VALUES_SHOWN ? [`… ${values.length - VALUES_SHOWN} more`] : [];
  const expected = [...values.slice(0, VALUES_SHOWN), ...more].join(" | ");
  return wrongTag(reading, key, tableOf(classes[0]).tag as string, expected, tag);
}

/**
 * Gives `undefined` if the class is to read the data itself. A subclass gets the data as it was before
 * `beforeStructure`, which it runs too.
 */
export function readSubclass(
  Class: AnnotatedClass,
  data: unknown,
  tag: unknown,
  reading: Reading,
  key: Key,
  depth: number,
  readers?: object,
): unknown {
  if (tag === undefined && tableOf(Class).tagValue !== undefined) return undefined;
  const Chosen = classFor(Class, tag, reading);
  if (!Chosen) return unknownTag([Class], tag, reading, key);
  if (Chosen === Class) return undefined;
  const subclass = Chosen as { "~read"(...given: [...Parameters<Reader>, object?]): unknown };
  return subclass["~read"](data, reading, key, depth, readers);
}

export function readAbstract(
  Class: AnnotatedClass,
  data: unknown,
  reading: Reading,
  key: Key,
  depth: number,
  readers?: object,
): unknown {
  // The program's fault is named whatever the data is.
  if (!subclassesOf(Class)) tagValuesOf(Class);
  const opened = open(Class, data, reading, key) as object | undefined;
  if (!opened) return FAILED;
  return readSubclass(Class, data, own(opened, tableOf(Class).tag as string), reading, key, depth, readers);
}

/** The data for `readRest`, which would take a tag that is no field for an unknown key. */
export function withoutTag(Class: AnnotatedClass, data: Values, reading: Reading): Values {
  const { tag, unknownKeys } = tableOf(Class);
  return (reading.rejectUnknown ?? unknownKeys) ? without(data, [tag as string]) : data;
}
