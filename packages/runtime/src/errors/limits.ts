import { ValidationError } from "./validation-error.js";

/** An object is one level, and so is a collection, unless it is the value of an object's property. */
export const MAX_DEPTH = 1000;

export const MAX_ISSUES = 100;

export const TOO_DEEP = "nested deeper than 1000 levels";

export function nestingError(subject: string): ValidationError {
  return new ValidationError(subject, [{ path: [], code: "limit", message: TOO_DEEP }]);
}

/** The stack can run out before the limit when the caller has used most of it, or each level takes many frames. */
export function isStackOverflow(error: unknown): boolean {
  return /^(Maximum call stack|too much recursion)/.test((error as Partial<Error> | null)?.message ?? "");
}
