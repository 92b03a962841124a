import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Field } from "../types/field.js";
import type { FieldRecord, Hook } from "../types/record.js";
import type { Slot, Slots } from "../types/slot.js";
import { recordOf } from "./annotated.js";

interface ClassSlots {
  readonly list: readonly Slot[];
  readonly byName: Slots;
}

const known = /* @__PURE__ */ new WeakMap<AnnotatedClass, ClassSlots>();

function createSlot(owner: AnnotatedClass, record: FieldRecord): Slot {
  const field: Field = Object.freeze({
    name: record.name,
    alias: record.alias ?? record.name,
    type: record.type,
    optional: !!record.optional,
    hasDefault: !!(record.default ?? record.factory),
    init: record.init !== false,
    kwOnly: !record.positional,
    repr: !record.hidden,
    eq: !record.skips?.includes("eq"),
    inherited: !!record.inherited,
    get metadata(): Field["metadata"] {
      return (option(slot, "metadata") ?? {}) as Field["metadata"];
    },
  });
  const slot: Slot = { owner, record, field, built: {}, rule: undefined, converting: undefined, guard: undefined };
  return slot;
}

function slotsOf(Class: AnnotatedClass): ClassSlots {
  let found = known.get(Class);
  if (!found) {
    const list = recordOf(Class).fields.map((record) => createSlot(Class, record));
    found = { list, byName: Object.fromEntries(list.map((slot) => [slot.record.name, slot])) };
    known.set(Class, found);
  }
  return found;
}

export function slots<Name extends string = string>(Class: AnnotatedClass): Slots<Name> {
  return slotsOf(Class).byName;
}

export function slotList(Class: AnnotatedClass): readonly Slot[] {
  return slotsOf(Class).list;
}

export function isPerUse(slot: Slot, hook: Hook): boolean {
  return !!slot.record.perUse?.includes(hook);
}

/** The value of a field's option: built once, or anew for this instance when it mentions `this`. */
export function option(slot: Slot, hook: Hook, instance?: object): unknown {
  const evaluate = slot.record[hook];
  return isPerUse(slot, hook) ? evaluate?.call(instance) : (slot.built[hook] ??= evaluate?.());
}

/** A fresh default value, before any converter. */
export function defaultOf(slot: Slot, instance?: object): unknown {
  const { record } = slot;
  return record.factory ? (option(slot, "factory", instance) as () => unknown)() : record.default?.call(instance);
}
