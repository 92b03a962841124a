import type { Guard } from "../construct/guard.js";
import type { Converting } from "../rules/converting.js";
import type { Rule } from "../rules/rule.js";
import type { Field } from "./fields.js";
import type { AnnotatedClass, FieldRecord, Hook } from "./record.js";

/** One field of one class at run time: its record, and what has been built from its hooks so far. */
export interface Slot {
  readonly owner: AnnotatedClass;
  readonly record: FieldRecord;
  readonly field: Field;
  readonly built: Partial<Record<Hook, unknown>>;
  rule: Rule | undefined;
  converting: Converting | undefined;
  guard: Guard | undefined;
}

export type Slots<Name extends string = string> = Readonly<Record<Name, Slot>>;

interface Table {
  readonly list: readonly Slot[];
  readonly byName: Slots;
}

const tables = /* @__PURE__ */ new WeakMap<AnnotatedClass, Table>();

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

function tableOf(Class: AnnotatedClass): Table {
  let table = tables.get(Class);
  if (!table) {
    const list = Class["~class"]().fields.map((record) => createSlot(Class, record));
    table = { list, byName: Object.fromEntries(list.map((slot) => [slot.record.name, slot])) };
    tables.set(Class, table);
  }
  return table;
}

export function slots<Name extends string = string>(Class: AnnotatedClass): Slots<Name> {
  return tableOf(Class).byName;
}

export function slotList(Class: AnnotatedClass): readonly Slot[] {
  return tableOf(Class).list;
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
export function defaultOf(slot: Slot, instance: object): unknown {
  const { record } = slot;
  return record.factory ? (option(slot, "factory", instance) as () => unknown)() : record.default?.call(instance);
}
