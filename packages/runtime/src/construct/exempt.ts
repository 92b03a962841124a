import type { Slot } from "../describe/slots.js";
import { isAtDefault } from "../plain/is-default.js";
import { isRebuilt } from "./protocol.js";

/** Whether `evolve` or `structure` is carrying over a default that `validateDefault: false` let in. */
export function isExempt(slot: Slot, value: unknown, instance: object | undefined, via: unknown): boolean {
  return isRebuilt(via) && !!instance && isAtDefault(slot, value, instance);
}
