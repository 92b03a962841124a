import type { Rule } from "../types/slot.js";
import { toCheck } from "./check.js";

/** Turns a `validator` option into a rule. `sources` holds the text of each validator in it. */
export function toRule(validator: unknown, sources?: readonly string[]): Rule {
  return toCheck(validator, sources).run;
}
