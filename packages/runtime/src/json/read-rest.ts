// A generated reader has one test, for data that is valid as it stands. When that fails, reading goes on here.
import { checkField, fits, tableOf } from "../describe/table.js";
import { FAILED, listFaults, relink } from "../errors/faults.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Faults, Key } from "../types/faults.js";
import type { Reading } from "../types/reading.js";
import type { Values } from "../types/record.js";
import type { TableField } from "../types/table.js";
import { failedClass, finishWithTypes, valueFieldsOf } from "./read-class.js";
import { coerceScalar, isSafeNumber } from "./read-scalars.js";
import { wrong } from "./reading.js";
import { rejectUnknown } from "./unknown-keys.js";

function readScalar(field: TableField, data: unknown, reading: Reading): unknown {
  const accepts = (value: unknown): boolean => fits(field, value);
  return coerceScalar(reading, field.name, field.expected, data, accepts);
}

/** Whether a value needs nothing more. One that is not a scalar has been read, and is valid or `FAILED`. */
function isSettled(field: TableField, value: unknown): boolean {
  if (field.check || field.converter || value === FAILED) return true;
  const isLeftOut =
    value === undefined && (field.default || field.factory || field.json === false || field.init === false);
  return !!isLeftOut || (fits(field, value) && (typeof value !== "number" || isSafeNumber(value)));
}

/** A type parameter or a converter leaves it open what the reader takes, so there the table cannot say yes. */
function mayBeAbsent(field: TableField): unknown {
  const { optional, factory, converter } = field;
  return (
    optional || field.default || factory || (!converter && checkField(field, null) && !checkField(field, undefined))
  );
}

function jsonKeysOf(Class: AnnotatedClass): string[] {
  return valueFieldsOf(Class)
    .filter(({ json }) => json !== false)
    .map(({ name, jsonName = name }) => jsonName);
}

/**
 * Finishes reading a class: coerces, finds every fault, and constructs a plain subclass. `values` has one for each field,
 * in order. The generated reader has read those that are not scalars since `mark`, and they are not read again.
 */
export function readRest(
  Class: AnnotatedClass,
  data: Values,
  reading: Reading,
  key: Key,
  mark: Faults,
  ...values: unknown[]
): unknown {
  const { unknownKeys, checks } = tableOf(Class);
  // The faults found so far are put back one by one, so that all stand in the order of the fields.
  const found = listFaults(reading.faults, mark);
  let next = 0;
  reading.faults = mark;
  valueFieldsOf(Class).forEach((field, index) => {
    const before = reading.faults;
    while (next < found.length && found[next].key === field.name)
      reading.faults = relink(reading.faults, found[next++]);
    if (!isSettled(field, values[index])) values[index] = readScalar(field, values[index], reading);
    if (reading.nullAsAbsent && reading.faults !== before && data[field.jsonName ?? field.name] === null) {
      reading.faults = before;
      values[index] = mayBeAbsent(field) ? undefined : wrong(reading, field.name, field.expected, undefined);
    }
  });
  if (reading.rehearsal) return failedClass(Class, reading, mark, key);
  if (reading.rejectUnknown ?? unknownKeys) rejectUnknown(reading, data, jsonKeysOf(Class));
  return (checks?.finishReading ?? finishWithTypes)(Class, reading, mark, key, values);
}

/** Part of the test of a class that says `unknownKeys: "reject"`. */
export function hasUnknownKey(Class: AnnotatedClass, data: object, reading: Reading): boolean {
  const table = tableOf(Class);
  const known = (table.jsonKeys ??= new Set(jsonKeysOf(Class)));
  for (const key in data) if (!known.has(key)) return true;
  return !!reading.rehearsal;
}
