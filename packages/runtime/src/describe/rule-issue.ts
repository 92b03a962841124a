import type { Issue } from "../errors/validation-error.js";
import type { Leaf, Place } from "../types/faults.js";
import { toIssue } from "./report.js";

/** The arguments of these rules are values of the field itself, so a hidden field keeps them to itself. */
export function listsValues(rule: string | undefined): boolean {
  return rule === "oneOf" || rule === "ne";
}

/** The `report` of a leaf that may name a rule or bring its own message. A bundle with no rules leaves it out. */
export function ruleIssue({ report: _report, rule, params, message, ...leaf }: Leaf, place: Place): Issue {
  // `toIssue` has made the object, and it may have properties that a spread would miss.
  return Object.assign(
    toIssue(leaf, place),
    rule && { rule, params: place.hidden && listsValues(rule) ? {} : params },
    message !== undefined && !(place.hidden && leaf.foreignText) && { message },
  );
}
