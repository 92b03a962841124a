// The schema of one class, from its draft and from what the class says at run time.
import { isPerUse, option, slotList } from "../describe/slots.js";
import { toCheck } from "../rules/check.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { ClassDraft, FieldDraft, Schema, SchemaRequest, TypeDraft } from "../types/schema-draft.js";
import type { Slot } from "../types/slot.js";
import { narrow, type Narrowing } from "./narrow.js";
import { asKeywords, present } from "./walk.js";

export type Describing = SchemaRequest & Pick<Narrowing, "resolve">;

export function sideOf({ input, output = input }: TypeDraft, { io }: SchemaRequest): Schema {
  return io === "output" ? output : input;
}

/** `undefined` if the user's expression names a variable that its module has not reached yet. */
export function ifReached<Value>(evaluate: () => Value): Value | undefined {
  try {
    return evaluate();
  } catch (error) {
    if (error instanceof ReferenceError) return undefined;
    throw error;
  }
}

function withRules(schema: Schema, slot: Slot, { io, resolve }: Describing): Schema {
  const { validator, converter, encode, validateDefault, hidden } = slot.record;
  const seesOtherValue = io === "output" ? encode : converter;
  if (!validator || seesOtherValue || validateDefault === false || isPerUse(slot, "validator")) return schema;
  const given = ifReached(() => option(slot, "validator"));
  return given ? narrow(schema, toCheck(given), { hidden: !!hidden, resolve }) : schema;
}

function defaultOf(slot: Slot, { io }: Describing): unknown {
  const { record } = slot;
  if (record.hidden || isPerUse(slot, "default") || (io === "output" && (record.converter ?? record.encode)))
    return undefined;
  const value = ifReached(() => record.default?.());
  if (typeof value === "bigint") return String(value);
  if (Array.isArray(value)) return value.length === 0 ? [] : undefined;
  return value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)
    ? value
    : undefined;
}

function fieldSchema(field: FieldDraft, slot: Slot | undefined, describing: Describing): Schema {
  if (field.only === "output" && describing.io !== "output") return { readOnly: true, ...field.notes };
  const typed = sideOf(field, describing);
  const schema = slot ? withRules(typed, slot, describing) : typed;
  const notes = present({
    ...field.notes,
    default: slot && field.constant && defaultOf(slot, describing),
    writeOnly: field.only === "input" || undefined,
  });
  return Object.keys(notes).length > 0 ? { ...asKeywords(schema), ...notes } : schema;
}

/** Without its `Class`, the schema has no rules and no defaults. */
export function classSchema(draft: ClassDraft, Class: AnnotatedClass | undefined, describing: Describing): Schema {
  const isOutput = describing.io === "output";
  if (isOutput && draft.ownJson) return draft.notes ?? true;
  const slots = Class ? slotList(Class) : [];
  const fields = draft.fields
    .map((field) => ({
      field,
      key: field.jsonName ?? field.name,
      slot: slots.find(({ record }) => record.name === field.name),
    }))
    .filter(({ field }) => !isOutput || field.only !== "input");
  const required = fields.filter(({ field, slot }) => {
    if (slot?.field.optional) return false;
    return isOutput ? !field.optionalOutput : !field.optionalInput && !slot?.field.hasDefault;
  });
  // The class may have gained a field since the draft was compiled. In output, a subclass may add its own.
  const isWhole = slots.every((slot) => slot.record.json === false || fields.some((each) => each.slot === slot));
  const isClosed = !isOutput && isWhole && (describing.unknownKeys ?? draft.unknownKeys) === "reject";
  return present({
    ...draft.notes,
    type: "object",
    properties: Object.fromEntries(fields.map(({ field, key, slot }) => [key, fieldSchema(field, slot, describing)])),
    required: required.length > 0 ? required.map(({ key }) => key) : undefined,
    additionalProperties: isClosed ? false : undefined,
  });
}
