import { nest } from "../errors/faults.js";
import { MAX_ISSUES } from "../errors/limits.js";
import { preview } from "../errors/preview.js";
import { shorten, ValidationError, type Issue } from "../errors/validation-error.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Fault, Faults, KeyStyle, Leaf, Place } from "../types/faults.js";
import type { Values } from "../types/record.js";
import { defineHidden, nameOf, recordOf } from "./annotated.js";

const DETAILS = ["value", "input", "cause"] as const;

export function toIssue(leaf: Leaf, { path, hidden, message }: Place): Issue {
  const { code, expected, foreignText } = leaf;
  const issue: Values = { path, code };
  let text = leaf.text ?? `${code === "missing" ? "missing, " : ""}expected ${expected}`;
  if (expected) issue.expected = expected;
  if (!hidden) {
    for (const name of DETAILS) {
      const detail = leaf[name];
      // Raw data may hold the value of a hidden field anywhere inside, so logging the error must not print it.
      if (detail && typeof detail === "object" && name !== "cause") defineHidden(issue, name, detail);
      else if (name in leaf) issue[name] = detail;
    }
    if (foreignText) text = shorten(foreignText, 400);
    else if ("value" in leaf) text += `, got ${preview(leaf.value, expected)}`;
  }
  issue.message = message ?? text;
  return issue as unknown as Issue;
}

/** A fault that is still to be reported. */
interface Pending extends Place {
  readonly fault: Partial<Fault>;
}

/** A spread would take several times as long. */
function withStep(path: Place["path"], step: string | number): Place["path"] {
  const longer = new Array<string | number>(path.length + 1);
  for (let index = 0; index < path.length; index++) longer[index] = path[index];
  longer[path.length] = step;
  return longer;
}

function enter({ path, hidden, message, fault: group }: Pending, fault: Fault): Pending {
  const { key } = fault;
  const isField = group.owner && fault.leaf?.code !== "unknown-key";
  const field = isField ? recordOf(group.owner).fields.find(({ name }) => name === key) : undefined;
  // Below a hidden field even the keys are the user's secret.
  const isStep = key !== undefined && !(hidden && typeof key === "string" && !field);
  return {
    fault,
    path: isStep ? withStep(path, field?.[group.style ?? "name"] ?? key) : path,
    hidden: hidden ?? field?.hidden,
    message: (field?.message?.() as string | undefined) ?? message,
  };
}

export function listIssues(faults: Faults): Issue[] {
  const issues: Issue[] = [];
  // A stack, as paths can be thousands of keys long. A list has its newest fault first, so the oldest ends up on top.
  const pending: Pending[] = [{ fault: { inner: faults }, path: [] }];
  for (let next; issues.length < MAX_ISSUES && (next = pending.pop());) {
    const { leaf, inner, until } = next.fault;
    if (leaf) issues.push((leaf.report ?? toIssue)(leaf, next) as Issue);
    for (let fault = inner; fault && fault !== until; fault = fault.previous) pending.push(enter(next, fault));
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
