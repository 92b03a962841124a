import { nameOf, requireInstance } from "../describe/annotated.js";
import { slots } from "../describe/slots.js";
import type { Field } from "../types/field.js";
import { convertAssigned, validateAssigned } from "./assignment-steps.js";

/** Runs the field's converter on an assigned value. */
export function convert<Value>(value: Value, self: object, field: Field): Value {
  return convertAssigned(slots(requireInstance(self, "setters.convert"))[field.name], value, self) as Value;
}

/** Runs the field's type check and validators on an assigned value. */
export function validate<Value>(value: Value, self: object, field: Field): Value {
  return validateAssigned(slots(requireInstance(self, "setters.validate"))[field.name], value, self, value) as Value;
}

/** Refuses every assignment. */
export function frozen(_value: unknown, self: object, field: Field): never {
  throw new TypeError(
    `${nameOf(requireInstance(self, "setters.frozen"))}.${field.name} is frozen and cannot be assigned`,
  );
}
