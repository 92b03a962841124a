// How an instance of a class that extends `partial` is used.
import { put } from "../check/builtins.js";
import { recordOf } from "../describe/annotated.js";
import { slots } from "../describe/slots.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { FieldRecord, Values } from "../types/record.js";
import type { Slot } from "../types/slot.js";
import { checkType, isConverted } from "./convert.js";
import { keep } from "./protocol.js";

function fieldsOf(instance: object): readonly FieldRecord[] {
  return recordOf(instance.constructor as unknown as AnnotatedClass).fields;
}

/** Whether the value of a partial's field has been through its converter. `target` is the field that will take it. */
function needsNoConversion(partial: object, field: FieldRecord, target: Slot, value: unknown): boolean {
  if (!field.converter || field.conversion?.waits) return false;
  // A field that was not given has no guard, so a later assignment has stored its value as it came.
  const wasAssigned = field.partial === "guarded" && !Object.getOwnPropertyDescriptor(partial, field.name)?.get;
  return wasAssigned ? isConverted(target, value) : !checkType(target, value);
}

/** The `~changes` method of a partial: the borrowed fields that it was given, by the constructor keys of `Target`. */
export function changesOf(this: Values, Target: AnnotatedClass): Values {
  const targets: Partial<Record<string, Slot>> = slots(Target);
  const changes: Values = {};
  for (const field of fieldsOf(this)) {
    const value = this[field.name];
    if (!field.partial || value === undefined) continue;
    const target = targets[field.name];
    const isKept = target?.record?.converter && needsNoConversion(this, field, target, value);
    // `evolve` refuses a key that the target lacks.
    put(changes, target?.record?.alias ?? field.name, isKept ? keep(value) : value);
  }
  return changes;
}

/** The names of the fields that an instance holds, which are all but those that a partial was not given. */
export function givenFields(instance: object): string[] {
  return fieldsOf(instance)
    .filter(({ name, partial }) => !partial || (instance as Values)[name] !== undefined)
    .map(({ name }) => name);
}
