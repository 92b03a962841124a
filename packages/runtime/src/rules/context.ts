import { misuse } from "../errors/misuse.js";
import type { Field } from "../types/field.js";

export type ContextFunction = (value: unknown, self: object, field: Field) => unknown;

/** Passed as the field when a built-in validator or converter is called directly. */
export const NO_FIELD = undefined as unknown as Field;

export function outsideField(): TypeError {
  return misuse("A function made by withContext() runs only as a field's validator or converter");
}

/** A validator or converter that also receives the instance and the field. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a reusable rule does not know its class
export function withContext<Value, Result, Self = any>(
  run: (value: Value, self: Self, field: Field) => Result,
): (value: Value) => Result {
  const marked = (): never => {
    throw outsideField();
  };
  return Object.assign(marked, { "~context": run });
}

export function contextFunctionOf(value: unknown): ContextFunction | undefined {
  return (value as { "~context"?: ContextFunction })["~context"];
}
