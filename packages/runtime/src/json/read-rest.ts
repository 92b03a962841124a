// A generated reader has one test, for data that is valid as it stands. When that fails, reading goes on here.
import { CHECKED } from "../construct/protocol.js";
import { hasOwn } from "../describe/annotated.js";
import { fits, tableOf } from "../describe/table.js";
import { listFaults, relink } from "../errors/faults.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Fault, Faults, Key } from "../types/faults.js";
import type { Reading } from "../types/reading.js";
import type { Values } from "../types/record.js";
import type { Table, TableField } from "../types/table.js";
import { finishReading } from "./read-class.js";
import { coerceScalar, isSafeNumber } from "./read-scalars.js";
import { rejectUnknown } from "./unknown-keys.js";


export function jsonFieldsOf({ natives = [], fields }: Table): TableField[] {
  return [...natives, ...fields].filter(({ json }) => json !== false);
}

function readScalar(field: TableField, data: unknown, reading: Reading): unknown {
  const accepts = (value: unknown): boolean => fits(field, value);
  const isValid = accepts(data) && (typeof data !== "number" || isSafeNumber(data));
  if (isValid || (data === undefined && (field.default ?? field.factory))) return data;
  return coerceScalar(reading, field.name, field.expected, data, accepts);
}

/**
 * Finishes reading a class: coerces, finds every fault, and constructs a plain subclass. `init` has the fields that are
 * not scalars, by their constructor keys. The generated reader has read those since `mark`, and they are not read again.
 */
export function readRest(
  Class: AnnotatedClass,
  data: Values,
  reading: Reading,
  key: Key,
  init?: Values,
  mark?: Faults,
): unknown {
  if (!init) [init, mark] = [{}, reading.faults];
  const table = tableOf(Class);
  const fields = (table.jsonFields ??= jsonFieldsOf(table));
  // The faults found so far are put back one by one, so that all stand in the order of the fields.
  const found = listFaults(reading.faults, mark);
  reading.faults = mark;
  for (const field of fields) {
    const { name, alias = name, jsonName = name } = field;
    while (found[0]?.key === name) reading.faults = relink(reading.faults, found.shift() as Fault);
    if (field.init !== false && !hasOwn(init, alias)) init[alias] = readScalar(field, data[jsonName], reading);
  }
  if (reading.rejectUnknown ?? table.unknownKeys) {
    const known = fields.map(({ name, jsonName = name }) => jsonName);
    rejectUnknown(reading, data, known);
  }
  init["~via"] = CHECKED;
  return (table.checks?.finishReading ?? finishReading)(Class, reading, mark, key, init);
}

/** Part of the test of a class that says `unknownKeys: "reject"`. */
export function hasUnknownKey(Class: AnnotatedClass, data: object): boolean {
  const table = tableOf(Class);
  const known = (table.jsonKeys ??= new Set(jsonFieldsOf(table).map(({ name, jsonName = name }) => jsonName)));
  for (const key in data) if (!known.has(key)) return true;
  return false;
}
