import { isStackOverflow, nestingError } from "./limits.js";

/** Reports a stack that ran out before the nesting limit as that limit. Any other error is returned as it is. */
export function asLimit(error: unknown, subject: string): unknown {
  return isStackOverflow(error) ? nestingError(subject) : error;
}
