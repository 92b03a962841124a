// Generated code only tests whether values are valid. What is wrong with one that is not is worked out from this table.
import { mismatch } from "../errors/faults.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Faults, Key } from "../types/faults.js";
import type { Table, TableField } from "../types/table.js";
import { recordOf } from "./annotated.js";

/** A field's name, its type as text, and whatever else is not as usual. */
type Entry = readonly [name: string, type: string, more?: Partial<TableField>];

/** Only for a class compiled by 0.2 or later. */
export function tableOf(Class: AnnotatedClass): Table {
  return recordOf(Class) as Table;
}

/** Whether a value is of the type of a field that has no `check`. */
export function fits(field: TableField, value: unknown): boolean {
  const { is } = field;
  if (value === undefined && field.optional) return true;
  return typeof is === "string" ? typeof value === is : typeof is === "function" ? is(value) : is.includes(value);
}

export function checkField(field: TableField, value: unknown, faults?: Faults): Faults {
  if (field.check) return field.check(value, field.name, faults);
  return fits(field, value) ? faults : mismatch(faults, field.name, field.expected, value);
}

/** The `check` of a type that takes any value. */
export function unchecked(_value: unknown, _key: Key, faults: Faults): Faults {
  return faults;
}

function checkNamed(this: AnnotatedClass, name: string, value: unknown): Faults {
  return checkField(tableOf(this).fields.find((field) => field.name === name) as TableField, value);
}

/** What a generated `~class` method returns. */
export function table(
  Class: object,
  name: string,
  layout: string,
  entries: readonly Entry[],
  more?: Partial<Table> & { parentLayout?: string },
): Table {
  // Every release of the runtime asks this method about a field's type, and calls `~class` first.
  Reflect.defineProperty(Class, "~check", { value: checkNamed, writable: true, configurable: true });
  const fields = entries.map(([field, type, { expected = type, ...rest } = {}]): TableField => {
    return { name: field, type, expected, is: expected, check: undefined, ...rest };
  });
  return { name, layout, fields, ...more };
}
