import type { schema } from "../schemas/schema.js";

type Made = ReturnType<typeof schema>;

/** The `schema` option of a parameter's decorator, if `schema()` made it. */
export function ownSchema(parameter: { readonly schema?: unknown }): Made["~standard"] | undefined {
  const standard = (parameter.schema as Partial<Made> | undefined)?.["~standard"];
  return standard?.vendor === "attrs-ts" ? standard : undefined;
}
