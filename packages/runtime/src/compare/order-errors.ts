import { annotatedClassOf, nameOf } from "../describe/annotated.js";
import { misuse } from "../errors/misuse.js";

/** A value's type, never its content, which may be hidden. */
function typeName(value: unknown): string {
  if (typeof value !== "object" || value === null) return value === null ? "null" : typeof value;
  const Class = annotatedClassOf(value);
  return Class ? nameOf(Class) : (Object.getPrototypeOf(value) as object | null)?.constructor?.name || "Object";
}

/** For two values that have no order between them, such as instances of different classes. */
export function notComparable(self: unknown, other: unknown): TypeError {
  return misuse(`Cannot order ${typeName(self)} against ${typeName(other)}`);
}

/** For `a < b`, which would otherwise compare the two texts. */
export function noOperators(self: object): TypeError {
  return misuse(
    `${typeName(self)} does not work with operators such as < and +. ` +
      "Use a.lt(b), le, gt, ge or compareTo to compare, and String(a) or a template for its text.",
  );
}
