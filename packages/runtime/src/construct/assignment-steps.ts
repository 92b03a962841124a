import { fieldError } from "../describe/report.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Faults } from "../types/faults.js";
import type { Slot } from "../types/slot.js";
import { checkType, convert, isConverted } from "./convert.js";
import { Refused } from "./protocol.js";
import { runValidators } from "./run-validators.js";

function refuse(instance: object, faults: Faults): Error {
  return fieldError(instance.constructor as unknown as AnnotatedClass, faults, "name");
}

export function convertAssigned(slot: Slot, value: unknown, instance: object): unknown {
  if (!slot.record.converter || isConverted(slot, value)) return value;
  const converted = convert(slot, value, instance, undefined);
  if (converted instanceof Refused) throw refuse(instance, converted.faults);
  return converted;
}

/** `assigned` is the value before the earlier steps. */
export function validateAssigned(slot: Slot, value: unknown, instance: object, assigned: unknown): unknown {
  const input = slot.record.converter || !Object.is(value, assigned) ? assigned : undefined;
  let faults = checkType(slot, value);
  if (!faults && slot.record.validator) faults = runValidators(undefined, slot, value, instance, input);
  if (faults) throw refuse(instance, faults);
  return value;
}
