import { defineHidden, hasOwn, nameOf } from "../describe/annotated.js";
import { slotList } from "../describe/slots.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { TableField } from "../types/table.js";

/** Gives an instance of an `Error` subclass the name, message and cause that a native error has. */
export function initError(error: Error, message: unknown, cause: unknown): void {
  const Class = error.constructor as unknown as AnnotatedClass;
  if (!hasOwn(Class.prototype, "name")) defineHidden(Class.prototype, "name", nameOf(Class));
  if (message !== undefined) defineHidden(error, "message", message);
  if (cause !== undefined) defineHidden(error, "cause", cause);
}

/** Readies an error for printing, once `postInit` has had its say. */
export function finishError(error: Error): void {
  const Class = error.constructor as unknown as AnnotatedClass;
  // Node prints an uncaught error without asking the inspect hook.
  for (const { record } of slotList(Class)) {
    if (record.hidden && hasOwn(error, record.name)) Object.defineProperty(error, record.name, { enumerable: false });
  }
  // V8 wrote the stack's first line before the name and the message were known.
  (Error as { captureStackTrace?(error: object, above: unknown): void }).captureStackTrace?.(error, Class);
}

/** How JSON holds an error's own properties. */
export const ERROR_KEYS: readonly TableField[] = [
  { name: "message", type: "string", expected: "string", is: "string", optional: true },
];
