import type { Instance } from "../declare/phantom.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { ClassOf } from "../types/field.js";

/** Whether a value in memory would pass the type check of a field of this shape or class. It runs no validator. */
export function is<Class extends ClassOf>(Class: Class, value: unknown): value is Instance<Class> {
  const test = (Class as Partial<AnnotatedClass> | undefined)?.["~is"];
  if (test) return test(value);
  if (typeof Class !== "function") throw new TypeError(`is() needs a shape or a class, got ${typeof Class}`);
  return value instanceof Class;
}
