import { ValidationError } from "./validation-error.js";

/** An object is one level, and so is a collection, unless it is the value of an object's property. */
export const MAX_DEPTH = 1000;

export const MAX_ISSUES = 100;

export const TOO_DEEP = "nested deeper than 1000 levels";

export function nestingError(subject: string): ValidationError {
  return new ValidationError(subject, [{ path: [], code: "limit", message: TOO_DEEP }]);
}
