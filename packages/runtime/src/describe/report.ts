import { listFaults, nest } from "../errors/faults.js";
import { MAX_ISSUES } from "../errors/limits.js";
import { preview } from "../errors/preview.js";
import { shorten, ValidationError, type Issue } from "../errors/validation-error.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Fault, Faults, KeyStyle, Leaf, Place } from "../types/faults.js";
import type { FieldRecord, Values } from "../types/record.js";
import { defineHidden, nameOf, recordOf } from "./annotated.js";

export function toIssue(leaf: Leaf, { path, hidden, message }: Place): Issue {
  const { code, expected, text, foreignText } = leaf;
  const demand = text ?? (code === "missing" ? `missing, expected ${expected}` : `expected ${expected}`);
  if (hidden) return { path, code, message: message ?? demand, ...(expected && { expected }) };
  const issue: Values = { path };
  for (const name in leaf) {
    const value = leaf[name as keyof Leaf];
    // Raw data may hold the value of a hidden field anywhere inside, so logging the error must not print it.
    if ((name === "value" || name === "input") && value && typeof value === "object") defineHidden(issue, name, value);
    else if (name !== "text" && name !== "foreignText") issue[name] = value;
  }
  issue.message =
    message ??
    (foreignText
      ? shorten(foreignText, 400)
      : "value" in leaf
        ? `${demand}, got ${preview(leaf.value, leaf.expected)}`
        : demand);
  return issue as unknown as Issue;
}

function enter(place: Place, key: Fault["key"], field?: FieldRecord, style?: KeyStyle): Place {
  // Below a hidden field even the keys are the user's secret.
  if (key === undefined || (place.hidden && typeof key === "string" && !field)) return place;
  return {
    path: [...place.path, field?.[style ?? "name"] ?? key],
    hidden: place.hidden ?? field?.hidden,
    message: (field?.message?.() as string | undefined) ?? place.message,
  };
}

export function listIssues(faults: Faults): Issue[] {
  const issues: Issue[] = [];
  // A stack, as paths can be thousands of keys long.
  const pending: [Fault, Place][] = [];
  const expand = (group: Partial<Fault>, place: Place): void => {
    const fields = group.owner && recordOf(group.owner).fields;
    for (const fault of listFaults(group.inner, group.until).reverse()) {
      const field = fault.leaf?.code === "unknown-key" ? undefined : fields?.find(({ name }) => name === fault.key);
      pending.push([fault, enter(place, fault.key, field, group.style)]);
    }
  };
  expand({ inner: faults }, { path: [] });
  for (let next; issues.length < MAX_ISSUES && (next = pending.pop());) {
    const [fault, place] = next;
    if (fault.leaf) issues.push((fault.leaf.report ?? toIssue)(fault.leaf, place) as Issue);
    else expand(fault, place);
  }
  // Only a value that is itself the `FAILED` mark is refused with no leaf.
  return issues.length ? issues : [{ path: [], code: "type", message: "invalid" }];
}

export function toValidationError(Class: AnnotatedClass, faults: Faults): ValidationError {
  return new ValidationError(nameOf(Class), listIssues(faults));
}

/** Applies the class's `error` option. */
export function toOwnError(Class: AnnotatedClass, error: ValidationError): Error {
  const wrap = recordOf(Class).error?.() as ((error: ValidationError) => Error) | undefined;
  return wrap ? wrap(error) : error;
}

/** The error for faults that are keyed by the names of a class's fields. */
export function fieldError(Class: AnnotatedClass, faults: Faults, style: KeyStyle): Error {
  return toOwnError(Class, toValidationError(Class, nest(faults, undefined, undefined, Class, style)));
}
