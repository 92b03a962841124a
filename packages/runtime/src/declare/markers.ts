// The transformer removes every use of these functions. One that runs means that it was not set up.
import type { Shape } from "../types/shape.js";
import type { ClassOptions, FieldOptions, ShapeOptions, WithoutFlags } from "./options.js";

export function notTransformed(what: string): Error {
  return new Error(
    `attrs-ts: ${what} ran without being transformed.\n` +
      "Build with `attrs-ts build` or ts-patch's `tspc`; plain `tsc` ignores plugins.\n" +
      'Both need this under "compilerOptions" in tsconfig.json, where `npx attrs-ts init` puts it:\n' +
      '  "plugins": [{ "name": "@attrs-ts/transformer", "transform": "@attrs-ts/transformer", "transformProgram": true }]\n' +
      'Jest needs transform: { "\\\\.ts$": "@attrs-ts/transformer/jest" } (ts-jest skips the plugin under "isolatedModules").\n' +
      "A bundler needs @attrs-ts/transformer/vite, /rollup, /rolldown, /webpack, /esbuild, /next or /bun, and Node or Deno /register.\n" +
      'Where the package is installed as "attrs-ts", write attrs-ts/transformer for @attrs-ts/transformer.\n' +
      "A re-export is recognised only if it keeps the name, and the decorator is written @define or @frozen.",
  );
}

/* eslint-disable @typescript-eslint/no-unsafe-function-type -- the one type that fits a private constructor too */

type Decorator = (target: Function, context?: unknown) => void;

/** Gives a class its constructor, checks, `equals`, `toString` and JSON conversion, from its fields. */
export function define(target: Function, context?: unknown): void;
export function define(options?: ClassOptions): Decorator;
export function define(): never {
  throw notTransformed("@define");
}

/** `@define({ frozen: true })`. */
export function frozen(target: Function, context?: unknown): void;
export function frozen(options?: Omit<ClassOptions, "frozen">): Decorator;
export function frozen(): never {
  throw notTransformed("@frozen");
}

/* eslint-enable @typescript-eslint/no-unsafe-function-type */

/** The options of one field. It stands only as the field's initializer. */
export function field<Value>(options?: FieldOptions<NoInfer<Value>>): Value;
export function field<Value, Input = Value>(options?: FieldOptions<Value, Input>): Value;
// For pinned code: the checker tries a default before it has looked at a converter such as `optional(f)`.
export function field<Value, Input>(options: FieldOptions<NoInfer<Value>, Input> & { converter: unknown }): Value;
// For the transformer, which writes the type arguments out.
export function field<Value, Input, Present, Computed>(
  options: NoInfer<WithoutFlags<FieldOptions<Value, Input, Present>, Computed>>,
): Value;
export function field<Value, Input, Present>(options?: FieldOptions<Value, Input, Present>): Value;
export function field(): never {
  throw notTransformed("field()");
}

/** Sets the fields from a class's own constructor, as the generated one would. */
export function initFields<Init>(
  self: { readonly "~attrs"?: { own: Init } | object },
  ...values: object extends Init ? [values?: NoInfer<Init>] : [values: NoInfer<Init>]
): void;
export function initFields(): never {
  throw notTransformed("initFields()");
}

/** Any type as a value, for `structure`, `is` and the other functions that take a class. */
export function shape<Value>(options?: ShapeOptions): Shape<Value>;
export function shape(): never {
  throw notTransformed("shape()");
}
