import { equal } from "../compare/equal.js";
import { defaultOf } from "../describe/slots.js";
import { isMisuse } from "../errors/misuse.js";
import { convertingOf } from "../rules/converting.js";
import type { Slot } from "../types/slot.js";

function convertedDefault(slot: Slot, instance: object): unknown {
  const value = defaultOf(slot, instance);
  if (!slot.record.converter || (value === undefined && slot.record.optional)) return value;
  return convertingOf(slot, instance)(value, instance, slot.field);
}

/** Whether a field holds what it would be given if left out. Its own `eq` option is not asked, as that may be lossy. */
export function isAtDefault(slot: Slot, value: unknown, instance: object): boolean {
  if (!slot.field.hasDefault) return slot.field.optional && value === undefined;
  let fallback: unknown;
  try {
    fallback = convertedDefault(slot, instance);
  } catch (error) {
    if (isMisuse(error)) throw error;
    // A default that fails cannot stand in for the value.
    return false;
  }
  return equal(value, fallback);
}
