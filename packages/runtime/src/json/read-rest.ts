// A generated reader has one test, for data that is valid as it stands. When that fails, reading goes on here.
import { checkField, fits, tableOf } from "../describe/table.js";
import { FAILED, newestFirst, relink } from "../errors/faults.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Fault, Faults, Key } from "../types/faults.js";
import type { Reading } from "../types/reading.js";
import type { Values } from "../types/record.js";
import type { Table, TableField } from "../types/table.js";
import { failedClass, finishWithTypes, valueFieldsOf } from "./read-class.js";
import { coerceScalar, isSafeNumber } from "./read-scalars.js";
import { wrong } from "./reading.js";
import { rejectUnknown } from "./unknown-keys.js";

/** Coerces or refuses a scalar. Any other value has been read already, and is valid or `FAILED`. */
function settle(field: TableField, value: unknown, reading: Reading): unknown {
  if (value === FAILED || field.check) return value;
  if (fits(field, value) && (typeof value !== "number" || isSafeNumber(value))) return value;
  const isLeftOut = value === undefined && (field.default ?? field.factory ?? (field.json ?? field.init) === false);
  if (isLeftOut || field.converter) return value;
  return coerceScalar(reading, field.name, field.expected, value, (coerced) => fits(field, coerced));
}

/** A type parameter or a converter leaves it open what the reader takes, so there the table cannot say yes. */
function mayBeAbsent(field: TableField): unknown {
  const { optional, factory, converter } = field;
  return (
    optional || field.default || factory || (!converter && checkField(field, null) && !checkField(field, undefined))
  );
}

function jsonKeysOf(table: Table): string[] {
  return valueFieldsOf(table)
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
  const table = tableOf(Class);
  const fields = valueFieldsOf(table);
  // The faults found so far are put back one by one, so that all stand in the order of the fields.
  const found = newestFirst(reading.faults, mark);
  reading.faults = mark;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index];
    const before = reading.faults;
    while (found.length > 0 && found[found.length - 1].key === field.name)
      reading.faults = relink(reading.faults, found.pop() as Fault);
    values[index] = settle(field, values[index], reading);
    if (reading.nullAsAbsent && reading.faults !== before && data[field.jsonName ?? field.name] === null) {
      reading.faults = before;
      values[index] = mayBeAbsent(field) ? undefined : wrong(reading, field.name, field.expected, undefined);
    }
  }
  if (reading.rehearsal) return failedClass(Class, reading, mark, key);
  if (reading.rejectUnknown ?? table.unknownKeys) rejectUnknown(reading, data, jsonKeysOf(table));
  return (table.checks?.finishReading ?? finishWithTypes)(Class, reading, mark, key, values);
}

/** Part of the test of a class that says `unknownKeys: "reject"`. */
export function hasUnknownKey(Class: AnnotatedClass, data: object, reading: Reading): boolean {
  const table = tableOf(Class);
  const known = (table.jsonKeys ??= new Set(jsonKeysOf(table)));
  for (const key in data) if (!known.has(key)) return true;
  return !!reading.rehearsal;
}
