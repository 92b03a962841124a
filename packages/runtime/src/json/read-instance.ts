import { keep } from "../construct/protocol.js";
import { hasOwn } from "../describe/annotated.js";
import { checkField, tableOf } from "../describe/table.js";
import { FAILED } from "../errors/faults.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Key } from "../types/faults.js";
import type { Reader, Reading } from "../types/reading.js";
import type { Values } from "../types/record.js";
import { finishWithTypes, valueFieldsOf } from "./read-class.js";

/**
 * Reads data that is an instance of the class already. Its fields are checked and validated, but not renamed or
 * converted again. `readers` has the fields that depend on type arguments.
 */
export function readInstance(
  Class: AnnotatedClass,
  instance: Values,
  reading: Reading,
  key: Key,
  depth = 0,
  readers?: Partial<Record<string, Reader>>,
): unknown {
  const mark = reading.faults;
  const values = valueFieldsOf(tableOf(Class)).map((field) => {
    const value = instance[field.name];
    if (field.init === false || (value === undefined && (field.optional ?? field.default ?? field.factory)))
      return undefined;
    const read = !field.converter && readers && hasOwn(readers, field.name) && readers[field.name];
    if (read) return read(value, reading, field.name, depth + 1);
    const faults = checkField(field, value, reading.faults);
    if (faults === reading.faults) return field.converter ? keep(value) : value;
    reading.faults = faults;
    return FAILED;
  });
  return (tableOf(Class).checks?.finishReading ?? finishWithTypes)(Class, reading, mark, key, values);
}
