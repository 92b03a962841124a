import { isPlain } from "../compare/kind.js";
import { isAtDefault } from "../construct/is-default.js";
import { requireInstance } from "../describe/annotated.js";
import { slots } from "../describe/slots.js";
import { misuse } from "../errors/misuse.js";
import { preview } from "../errors/preview.js";
import { isInstance, type Type } from "../rules/instance-of.js";
import type { Field } from "../types/field.js";

/** Decides whether `asdict` or `astuple` keeps a field. It is asked for every instance, at every depth. */
export type Filter = (field: Field, value: unknown, instance: object) => boolean;

/** A field's name, a field from `fields`, or the type of its value. */
type Selector = string | Field | Type;

type Selection = (field: Field, value: unknown) => boolean;

function select(selector: Selector): Selection {
  if (typeof selector === "string") return (field) => field.name === selector;
  if (selector === Object) return (_field, value) => typeof value === "object" && value !== null && isPlain(value);
  if (typeof selector === "function") return (_field, value) => isInstance(value, selector);
  const wanted = selector as Field | undefined;
  if (typeof wanted?.alias !== "string") {
    throw misuse(`A filter takes names, fields and classes, got ${preview(selector)}`);
  }
  // Not by identity: a subclass, or another copy of the runtime, has its own object for the same field.
  return ({ name, alias, type }) => name === wanted.name && alias === wanted.alias && type === wanted.type;
}

/** Keeps only the fields given by name, as a field, or by their value's type, such as `Number` or `Date`. */
export function include(...selectors: readonly Selector[]): Selection {
  const selections = selectors.map(select);
  return (field, value) => selections.some((selects) => selects(field, value));
}

/** Drops the fields given by name, as a field, or by their value's type, such as `Number` or `Date`. */
export function exclude(...selectors: readonly Selector[]): Selection {
  const selects = include(...selectors);
  return (field, value) => !selects(field, value);
}

/** A filter that drops the fields that equal their default, and optional ones that are absent. */
export function omitDefaults(field: Field, value: unknown, instance: object): boolean {
  const slot = slots(requireInstance(instance, "omitDefaults"))[field.name];
  return slot.record.omitDefault === false || !isAtDefault(slot, value, instance);
}
