import { requireInstance } from "../describe/annotated.js";
import { fieldError } from "../describe/report.js";
import { slotList } from "../describe/slots.js";
import { append } from "../errors/faults.js";
import type { Faults } from "../types/faults.js";
import type { Values } from "../types/record.js";
import { checkType } from "./convert.js";
import { isAtDefault } from "./is-default.js";
import { runValidators } from "./run-validators.js";

/** Runs the type checks and validators again, for an instance whose content may have changed. */
export function validate(instance: object): void {
  const Class = requireInstance(instance, "validate");
  const values = instance as Values;
  let faults: Faults;
  for (const slot of slotList(Class)) {
    const wrong = checkType(slot, values[slot.record.name]);
    if (wrong) faults = append(faults, wrong);
  }
  const sound = faults ? undefined : instance;
  for (const slot of slotList(Class)) {
    const { name, validator, validateDefault } = slot.record;
    if (!validator || (validateDefault === false && isAtDefault(slot, values[name], instance))) continue;
    faults = runValidators(faults, slot, values[name], sound);
  }
  if (faults) throw fieldError(Class, faults, "name");
}
