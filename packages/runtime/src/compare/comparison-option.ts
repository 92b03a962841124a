import { option } from "../describe/slots.js";
import type { Comparer } from "../types/comparer.js";
import type { Slot } from "../types/slot.js";

type KeyFunction = (value: unknown) => unknown;

/** The key function or the comparisons that a field gives for an operation, which falls back on `eq`. */
export function comparisonOf(
  slot: Slot,
  hook: "eq" | "order" | "hash",
  self: object,
): KeyFunction | Comparer<unknown>["~comparer"] | undefined {
  const given = option(slot, hook, self);
  if (typeof given === "function") return given as KeyFunction;
  const comparisons = (given as Partial<Comparer<unknown>> | undefined)?.["~comparer"];
  return comparisons ?? (hook === "eq" ? undefined : comparisonOf(slot, "eq", self));
}
