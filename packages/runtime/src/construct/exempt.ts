// A default that `validateDefault: false` let in must survive `evolve` and a JSON round trip.
import type { Values } from "../describe/record.js";
import type { Slot } from "../describe/slots.js";
import { isAtDefault } from "../plain/is-default.js";
import { BROKEN, READ } from "./protocol.js";

/** Whether `structure` is reading the default back. */
export function isExempt(slot: Slot, value: unknown, instance: object | undefined, via: unknown): boolean {
  return (via === READ || via === BROKEN) && !!instance && isAtDefault(slot, value, instance);
}

/** What `evolve` passes for an unchanged field: nothing while it is at its default, and otherwise `carried`. */
export function unlessExempt(slot: Slot, instance: object, carried: unknown): unknown {
  return isAtDefault(slot, (instance as Values)[slot.record.name], instance) ? undefined : carried;
}
