// What a generated constructor calls once one of its tests has failed.
import type { Untyped } from "../declare/phantom.js";
import { hasOwn } from "../describe/annotated.js";
import { fieldError } from "../describe/report.js";
import { checkField, tableOf } from "../describe/table.js";
import { mismatch } from "../errors/faults.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Faults } from "../types/faults.js";
import type { Values } from "../types/record.js";
import { BROKEN_DIRECTLY, READ_DIRECTLY, type Refused } from "./protocol.js";

/** What a constructor throws. */
export function invalid(instance: object, faults: Faults, via: unknown): unknown {
  if (typeof via === "function") return (via as (faults: Faults) => Refused)(faults);
  return fieldError(instance.constructor as unknown as AnnotatedClass, faults, "alias");
}

/** Throws what `invalid` gives, unless the caller is a reader that takes it as the result of `new`. */
export function refusal(instance: object, faults: Faults, via: unknown): never {
  const error = invalid(instance, faults, via);
  if (via === READ_DIRECTLY || via === BROKEN_DIRECTLY) return error as never;
  throw error;
}

/** Stands in for an options object that was left out. Anything else in its place is refused. */
export function noOptions(instance: object, given: unknown): object {
  if (given === undefined) return {};
  throw invalid(instance, mismatch(undefined, undefined, "an options object", given), undefined);
}

/** A constructor's options object. */
export function options(instance: object, given: unknown): Untyped {
  return typeof given === "object" && given !== null ? given : noOptions(instance, given);
}

/** Adds the faults in the types of some fields. `values` is keyed by their names. */
export function typeFaults(faults: Faults, Class: AnnotatedClass, values: Values): Faults {
  return tableOf(Class).fields.reduce(
    (found, field) => (hasOwn(values, field.name) ? checkField(field, values[field.name], found) : found),
    faults,
  );
}

/**
 * For a constructor that has one test for everything. `values` are those of all the fields, in order. It throws their
 * faults, and returns if there are none, as when validators are turned off.
 */
export function refuse(instance: object, Class: AnnotatedClass, via: unknown, ...values: unknown[]): void {
  const { fields, checks } = tableOf(Class);
  let faults = fields.reduce<Faults>(
    (found, field, index) => (field.typeCheck === false ? found : checkField(field, values[index], found)),
    undefined,
  );
  if (checks?.validate) faults = checks.validate(faults, Class, values);
  if (faults) throw invalid(instance, faults, via);
}
