import type { Issue } from "../errors/validation-error.js";
import type { Leaf, Place } from "../types/faults.js";
import { toIssue } from "./report.js";

/** The arguments of these rules are values of the field itself, so a hidden field keeps them to itself. */
export function listsValues(rule: string | undefined): boolean {
  return rule === "oneOf" || rule === "ne";
}

/** The `report` of a leaf that may name a rule or bring its own message. A bundle with no rules leaves it out. */
export function ruleIssue(leaf: Leaf, place: Place): Issue {
  const { rule, params, message, foreignText } = leaf;
  const issue: { -readonly [Part in keyof Issue]: Issue[Part] } = toIssue(leaf, place);
  if (rule) {
    issue.rule = rule;
    issue.params = place.hidden && listsValues(rule) ? {} : params;
  }
  if (message !== undefined && !(place.hidden && foreignText)) issue.message = message;
  return issue;
}
