import type { Json } from "../declare/json-type.js";
import type { Instance } from "../declare/phantom.js";
import { tryFromForm, type FormOptions } from "../forms/from-form.js";
import { requireReadable, tryStructure, type StructureOptions } from "../json/structure.js";
import type { ClassOf } from "../types/field.js";
import type { StandardSchema } from "../types/standard-schema.js";
import { describe, type JsonSchemaOptions } from "./json-schema.js";

/**
 * A Standard Schema that is also a Standard JSON Schema. It is not exported, so a user's declaration file spells it out
 * from names that are.
 */
type DescribedSchema<Input = unknown, Output = unknown> = StandardSchema<Input, Output> & {
  readonly "~standard": {
    readonly jsonSchema: Readonly<
      Record<"input" | "output", (options: { readonly target: string }) => Record<string, unknown>>
    >;
  };
};

export interface SchemaOptions extends StructureOptions, FormOptions {
  /** Reads as `fromForm` does. */
  readonly form?: boolean | undefined;
  /** Gives the input the type `Json<Class>` in place of `unknown`. It changes nothing at run time. */
  readonly typed?: boolean | undefined;
}

/** As `schema(Class)`, with the JSON form as the type of the input, for tRPC's callers and form libraries. */
export function schema<Class extends ClassOf>(
  Class: Class,
  options: SchemaOptions & { readonly typed: true },
): DescribedSchema<Json<Instance<Class>>, Instance<Class>>;
/**
 * The class as a Standard Schema, whose issues hold a path and a message. It is also a Standard JSON Schema, if the class
 * says `jsonSchema: true`.
 */
export function schema<Class extends ClassOf>(
  Class: Class,
  options?: SchemaOptions,
): DescribedSchema<unknown, Instance<Class>>;
export function schema(Class: ClassOf, options?: SchemaOptions): DescribedSchema {
  requireReadable(Class, "schema");
  const describing = (io: JsonSchemaOptions["io"]) => (asked?: { readonly target: string }) =>
    describe(Class, { target: asked?.target as JsonSchemaOptions["target"], io, formats: true }, options?.unknownKeys);
  return {
    "~standard": {
      version: 1,
      vendor: "attrs-ts",
      jsonSchema: { input: describing("input"), output: describing("output") },
      validate(data) {
        const result = (options?.form ? tryFromForm : tryStructure)(Class, data, options);
        return result.ok
          ? { value: result.value }
          : { issues: result.error.issues.map(({ path, message }) => ({ path, message })) };
      },
    },
  };
}
