import type { AnnotatedClass } from "./annotated-class.js";
import type { Leaf } from "./faults.js";
import type { Field } from "./field.js";
import type { FieldRecord, Hook } from "./record.js";

/** One reason why a validator refused a value. */
export interface Refusal extends Pick<Leaf, "message" | "rule" | "params"> {
  /** Where inside the field's value, for validators that look into it. */
  readonly path?: readonly (string | number)[];
  readonly value: unknown;
  /** What was asked, such as "must be >= 0". It never holds the value, so it is shown for hidden fields too. */
  readonly text: string;
  /** A message from a thrown error or a Standard Schema, shown in place of `text` unless the field is hidden. */
  readonly foreignText?: string;
  readonly cause?: unknown;
}

/**
 * Any validator in one form. It returns `undefined` for a value that passes, and throws only for misuse.
 * `self` is `undefined` once a field has failed; what needs the instance is then skipped.
 */
export type Rule = (value: unknown, self: object | undefined, field: Field) => readonly Refusal[] | undefined;

/**
 * Any converter in one form. It throws what the user's function throws. `self` is `undefined` once a field has
 * failed; a step that needs the instance then makes the whole return `FAILED`.
 */
export type Converting = (value: unknown, self: object | undefined, field: Field) => unknown;

/** How a guarded field is stored. All instances share it, so that they keep one hidden class. */
export interface Guard {
  /** The key of the hidden list that holds all of an instance's guarded values, and that list's length. */
  readonly store: { readonly key: symbol; length: number };
  readonly index: number;
  readonly accessor: PropertyDescriptor;
}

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
