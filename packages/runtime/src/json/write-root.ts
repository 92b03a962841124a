// Writers only count levels. When they pass the limit, this finds out whether a cycle took them there.
import { isMap, isSet } from "../check/builtins.js";
import { isPlain } from "../compare/kind.js";
import { annotatedClassOf, nameOf, recordOf } from "../describe/annotated.js";
import { isWithheld } from "../describe/withheld.js";
import { isStackOverflow, nestingError } from "../errors/limits.js";
import { preview } from "../errors/preview.js";
import { ValidationError, type Issue } from "../errors/validation-error.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Values } from "../types/record.js";

type Part = readonly [key: string | number, value: unknown, hidden?: boolean | undefined];

function partsOf(value: object): Part[] {
  const Class = annotatedClassOf(value);
  if (Class) {
    const written = recordOf(Class).fields.filter((field) => !isWithheld(field));
    return written.map(({ name, jsonName = name, hidden }) => [jsonName, (value as Values)[name], hidden]);
  }
  if (isMap(value))
    return Array.from(value, (entry, index) => (typeof entry[0] === "string" ? [entry[0], entry[1]] : [index, entry]));
  if (Array.isArray(value) || isSet(value)) return Array.from(value, (item: unknown, index) => [index, item]);
  return isPlain(value) ? Object.entries(value) : [];
}

/** A search with a stack of its own, as the real one may be nearly used up. */
function findCycle(root: object): Issue | undefined {
  const isOpen = new Map<unknown, boolean>([[root, true]]);
  const trail = [{ value: root, parts: partsOf(root).reverse() }];
  while (trail.length > 0) {
    const { value: holder, parts } = trail[trail.length - 1];
    const value = parts[parts.length - 1]?.[1];
    if (parts.length === 0) {
      isOpen.set(holder, false);
      trail.pop();
    } else if (isOpen.get(value)) {
      const steps = trail.map((each) => each.parts[each.parts.length - 1]);
      // Below a hidden field even the keys are the user's secret.
      const path = steps.slice(0, steps.findIndex((step) => step[2]) + 1 || undefined).map(([key]) => key);
      return { path, code: "limit", message: `a cycle, which leads back to ${preview(value)} that holds it` };
    } else if (typeof value !== "object" || value === null || isOpen.has(value)) {
      parts.pop();
    } else {
      isOpen.set(value, true);
      trail.push({ value, parts: partsOf(value).reverse() });
    }
  }
  return undefined;
}

/** The error to throw for one that came out of writing `root`. */
export function explainDepth(error: unknown, root: object): unknown {
  const overflowed = isStackOverflow(error);
  if (!overflowed && !(error instanceof ValidationError && error.issues[0]?.code === "limit")) return error;
  const Class = annotatedClassOf(root);
  const subject = Class ? nameOf(Class) : "value";
  const cycle = findCycle(root);
  return cycle ? new ValidationError(subject, [cycle]) : overflowed ? nestingError(subject) : error;
}

/** The `toJSON` of a class whose JSON may nest without end. */
export function writeRoot(instance: object): unknown {
  try {
    return (instance.constructor as unknown as Required<AnnotatedClass>)["~write"](instance, undefined, 1);
  } catch (error) {
    throw explainDepth(error, instance);
  }
}
