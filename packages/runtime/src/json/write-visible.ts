// An instance may stand where the type names an interface or a record. Its class still decides what stays out of JSON.
import { isDictionary, isObject, put } from "../check/builtins.js";
import { annotatedClassOf, hasOwn, recordOf } from "../describe/annotated.js";
import { isWithheld } from "../describe/withheld.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { FieldRecord, Values } from "../types/record.js";
import type { Table } from "../types/table.js";

/** Its last parameter says that the value has been through `writeVisible`. */
type ObjectWriter = (value: unknown, ...rest: never[]) => unknown;

/** The object's own properties but these. */
export function without(object: object, names: readonly string[]): Values {
  const kept: Values = {};
  for (const [name, value] of Object.entries(object)) if (!names.includes(name)) put(kept, name, value);
  return kept;
}

/** As `without`, and an interface can still read the instance's getters. */
function viewWithout(instance: object, fields: readonly FieldRecord[]): object {
  if (fields.length === 0) return instance;
  const names = fields.map(({ name }) => name);
  const get = (own: Values, key: string): unknown =>
    hasOwn(own, key) || names.includes(key) ? own[key] : (instance as Values)[key];
  return new Proxy(without(instance, names), { get });
}

/** What a `toJSON` written by hand gives. An interface finds a renamed field under its name too. */
function viewOfJson(json: unknown, fields: readonly FieldRecord[]): unknown {
  if (!isDictionary(json)) return json;
  const keyOf = (key: string): string => fields.find(({ name }) => name === key)?.jsonName ?? key;
  return new Proxy(json as Values, { get: (values, key: string) => values[key] ?? values[keyOf(key)] });
}

/** Release 0.1 did not record which fields are read and never written, so the class's writer is asked. */
function missingFromJson(Class: AnnotatedClass, instance: object, depth: number): (field: FieldRecord) => boolean {
  try {
    const json = Class["~write"]?.(instance, false, depth);
    if (json) return ({ name, jsonName = name }) => !hasOwn(json, jsonName);
  } catch {
    // JSON cannot carry the whole class, but it may carry the part that the interface names.
  }
  return (field) => isWithheld(field) || !!field.hidden;
}

/** An instance without what its class withholds. Any other value is returned as it is. */
export function visible(value: unknown, depth = 1): unknown {
  const Class = annotatedClassOf(value);
  if (!Class) return value;
  const instance = value as object;
  const { fields, ownJson } = recordOf(Class) as Table;
  if (ownJson) return viewOfJson((instance as { toJSON(): unknown }).toJSON(), fields);
  const isFromTable = fields.every((field) => "is" in field);
  return viewWithout(instance, fields.filter(isFromTable ? isWithheld : missingFromJson(Class, instance, depth + 1)));
}

/** Runs the writer of an object type on a value that is no object literal. `rest` is its `omit` and `depth`, if any. */
export function writeVisible(write: ObjectWriter, value: unknown, ...rest: unknown[]): unknown {
  const view = visible(value, rest[1] as number | undefined);
  if (!isObject(view) || (view !== value && Array.isArray(view))) return view;
  const json = write(view, ...([...rest, true] as never[])) as Values;
  if (view === value) return json;
  const absent = Object.keys(json).filter((key) => json[key] === undefined);
  return without(json, absent);
}
