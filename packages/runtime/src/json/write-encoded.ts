import { checkType } from "../construct/convert.js";
import { option } from "../describe/slots.js";
import type { Values } from "../types/record.js";
import type { Slot } from "../types/slot.js";

/** What a field's `encode` makes of its value. One that is unset, or of another type, is returned as it is. */
export function encoded(slot: Slot, instance: object): unknown {
  const value = (instance as Values)[slot.record.name];
  if (value === undefined) return value;
  try {
    return (option(slot, "encode", instance) as (value: unknown) => unknown)(value);
  } catch (error) {
    if (checkType(slot, value)) return value;
    throw error;
  }
}
