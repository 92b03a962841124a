import type { FieldTypes } from "../declare/phantom.js";
import type { ClassOf, Field } from "../types/field.js";
import type { Slot } from "../types/slot.js";
import { isAnnotatedClass, requireClass } from "./annotated.js";
import { slotList } from "./slots.js";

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
