import type { Refusal } from "../types/slot.js";

/** The rules whose words or parameters repeat a value that they were given. */
const QUOTING = ["lt", "le", "gt", "ge", "ne", "oneOf", "matches", "multipleOf", "or", "not"];

/** For the validators of a field that are given a hidden value, as `ne(this.password)` is. */
export function conceal(refusal: Refusal): Refusal {
  const { rule = "" } = refusal;
  return QUOTING.includes(rule) ? { ...refusal, text: `must satisfy ${rule}(…)`, params: {} } : refusal;
}
