import type { FieldTypes } from "../declare/phantom.js";
import { isAnnotatedClass, requireClass } from "./annotated.js";
import { slotList, type Slot } from "./slots.js";

/** A field, as `fields` returns it and as hooks receive it. */
export interface Field {
  readonly name: string;
  /** The key in the constructor's options object. */
  readonly alias: string;
  /** The annotation, as text. */
  readonly type: string;
  readonly optional: boolean;
  readonly hasDefault: boolean;
  readonly init: boolean;
  readonly kwOnly: boolean;
  readonly repr: boolean;
  readonly eq: boolean;
  readonly inherited: boolean;
  readonly metadata: Readonly<Record<PropertyKey, unknown>>;
}

/** Any class, whatever the visibility of its constructor. */
export interface ClassOf<Instance = object> {
  readonly prototype: Instance;
}

function fieldOf(slot: Slot): Field {
  return slot.field;
}

/** The fields of an annotated class in order, inherited ones first. */
export function fields(Class: ClassOf): readonly Field[] {
  return slotList(requireClass(Class, "fields")).map(fieldOf);
}

/** The fields of an annotated class by name. */
export function fieldsDict<Instance extends object>(
  Class: ClassOf<Instance>,
): Readonly<Record<FieldName<Instance>, Field> & Record<string, Field | undefined>>;
export function fieldsDict(Class: ClassOf): Record<string, Field | undefined> {
  const entries = slotList(requireClass(Class, "fieldsDict")).map(({ field }) => [field.name, field] as const);
  return Object.assign(Object.create(null) as Record<string, Field>, Object.fromEntries(entries));
}

type FieldName<Instance> = keyof FieldTypes<Instance> & string;

/** Whether a value is an annotated class, or a subclass of one. */
export function has(Class: unknown): boolean {
  return isAnnotatedClass(Class);
}
