import type { Field } from "../describe/fields.js";

/**
 * Any converter in one form. It throws what the user's function throws. `self` is `undefined` once a field has
 * failed; a step that needs the instance then makes the whole return `FAILED`.
 */
export type Converting = (value: unknown, self: object | undefined, field: Field) => unknown;

/** Turns a `converter` option into one function. */
export declare function toConverting(converter: unknown): Converting;

/** What a converter threw, and where inside the value, when it went element by element. */
export declare function locateFailure(
  error: unknown,
  input: unknown,
): { readonly path: readonly (string | number)[]; readonly value: unknown; readonly cause: unknown; readonly text?: string };
