import { recordOf } from "../describe/annotated.js";
import { ruleIssue } from "../describe/rule-issue.js";
import { addFault, append, attach } from "../errors/faults.js";
import { MAX_ISSUES } from "../errors/limits.js";
import { ValidationError, type Issue } from "../errors/validation-error.js";
import { isWrittenIn } from "../errors/written-in.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Fault, Faults, Leaf } from "../types/faults.js";
import type { Values } from "../types/record.js";
import type { Refused } from "./protocol.js";

/** Whether a `postInit` of the class, or of one above it, has the text as a literal. */
function isWrittenInPostInit(Class: AnnotatedClass, text: string): boolean {
  for (let above: unknown = Class.prototype; above; above = Object.getPrototypeOf(above)) {
    if (isWrittenIn((above as Values).postInit, text)) return true;
  }
  return false;
}

function leafOf(Class: AnnotatedClass, issue: Issue): Leaf {
  const { code = "validator", message, rule } = issue;
  const isFixed = isWrittenInPostInit(Class, message);
  const safe = {
    report: ruleIssue,
    code,
    text: "refused by the class",
    ...(rule && { rule, params: {} }),
    ...(isFixed && { message }),
  };
  // `postInit` sees every field, so any other part of the issue may hold a hidden value.
  if (recordOf(Class).fields.some(({ hidden }) => hidden)) return safe;
  const parts = (["expected", "value", "input", "cause", "params"] as const).filter((part) => part in issue);
  const details = Object.fromEntries(parts.map((part) => [part, issue[part]]));
  return { ...safe, ...details, message, ...(!isFixed && { foreignText: message }) };
}

/** What a constructor throws when `postInit` has thrown. For `structure`, a `ValidationError` keeps its paths. */
export function blame(instance: object, error: unknown, via: unknown): unknown {
  if (typeof via !== "function" || !(error instanceof ValidationError) || error.issues.length === 0) return error;
  const Class = instance.constructor as unknown as AnnotatedClass;
  const faults = error.issues.slice(0, MAX_ISSUES).map((issue) => {
    const leaf = addFault(undefined, undefined, leafOf(Class, issue));
    return issue.path.reduceRight((below, step) => attach(undefined, step, below) as Fault, leaf);
  });
  return (via as (faults: Faults) => Refused)(faults.reduce<Faults>(append, undefined));
}
