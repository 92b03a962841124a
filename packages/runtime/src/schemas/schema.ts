import type { Instance } from "../declare/phantom.js";
import { nameOf, requireClass } from "../describe/annotated.js";
import { tryFromForm, type FormOptions } from "../forms/from-form.js";
import { requireReadable, tryStructure, type StructureOptions } from "../json/structure.js";
import type { ClassOf } from "../types/field.js";
import type { StandardSchema } from "../types/standard-schema.js";

export interface SchemaOptions extends StructureOptions, FormOptions {
  /** Reads as `fromForm` does. */
  readonly form?: boolean | undefined;
}

/** The class as a Standard Schema, for Hono, tRPC and form libraries. Its issues hold a path and a message. */
export function schema<Class extends ClassOf>(
  Class: Class,
  options?: SchemaOptions,
): StandardSchema<unknown, Instance<Class>> {
  requireReadable(Class, "schema");
  return {
    "~standard": {
      version: 1,
      vendor: "attrs-ts",
      validate(data) {
        const result = (options?.form ? tryFromForm : tryStructure)(Class, data, options);
        return result.ok
          ? { value: result.value }
          : { issues: result.error.issues.map(({ path, message }) => ({ path, message })) };
      },
    },
  };
}

/** What `structure` accepts, as a JSON Schema of draft 2020-12. The class must say `jsonSchema: true`. */
export function jsonSchema(Class: ClassOf): Record<string, unknown> {
  const annotated = requireClass(Class, "jsonSchema");
  const described = annotated["~schema"]?.();
  if (!described) throw new TypeError(`jsonSchema() needs ${nameOf(annotated)} to say jsonSchema: true`);
  return described;
}
