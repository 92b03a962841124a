import { nameOf, requireInstance } from "../describe/annotated.js";
import { isStackOverflow, nestingError } from "../errors/limits.js";
import { misuse } from "../errors/misuse.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import { omitDefaults } from "./omit-defaults.js";

export interface UnstructureOptions {
  /** Leaves out the fields that equal their default. Overrides each class's own choice, at every depth. */
  readonly omitDefaults?: boolean | undefined;
}

/** An instance as plain data that `JSON.stringify` keeps whole and `structure` reads back. */
export function unstructure(instance: object, options?: UnstructureOptions): Record<string, unknown> {
  const Class = (instance as object | undefined)?.constructor as AnnotatedClass | undefined;
  if (!Class?.["~write"]) {
    throw misuse(`${nameOf(requireInstance(instance, "unstructure"))} has no JSON code, as it says json: false`);
  }
  try {
    return Class["~write"](instance, options?.omitDefaults && omitDefaults, 1);
  } catch (error) {
    throw isStackOverflow(error) ? nestingError(nameOf(Class)) : error;
  }
}
