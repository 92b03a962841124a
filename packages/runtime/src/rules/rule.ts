import type { Field } from "../describe/fields.js";
import { toCheck } from "./check.js";

/** One reason why a validator refused a value. */
export interface Refusal {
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

/** Turns a `validator` option into a rule. `sources` holds the text of each validator in it. */
export function toRule(validator: unknown, sources?: readonly string[]): Rule {
  return toCheck(validator, sources).run;
}
