// A default that `validateDefault: false` let in must survive `evolve` and a JSON round trip.
import type { Values } from "../types/record.js";
import type { Slot } from "../types/slot.js";
import { isAtDefault } from "./is-default.js";

/** Whether `structure` is reading the default back. */
export function isExempt(slot: Slot, value: unknown, instance: object | undefined, via: unknown): boolean {
  return typeof via === "function" && !!instance && isAtDefault(slot, value, instance);
}

/** What `evolve` passes for an unchanged field: nothing while it is at its default, and otherwise `carried`. */
export function unlessExempt(slot: Slot, instance: object, carried: unknown): unknown {
  return isAtDefault(slot, (instance as Values)[slot.record.name], instance) ? undefined : carried;
}
