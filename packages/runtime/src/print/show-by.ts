import { option } from "../describe/slots.js";
import type { Slot } from "../types/slot.js";
import { show } from "./show.js";

/** Prints a field that has a `repr` formatter, which never sees an absent value. */
export function showBy(slot: Slot, value: unknown, self: object): string {
  const format = value === undefined ? undefined : option(slot, "repr", self);
  return typeof format === "function" ? String(format(value)) : show(value);
}
