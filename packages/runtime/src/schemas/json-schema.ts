import { nameOf, requireClass } from "../describe/annotated.js";
import { preview } from "../errors/preview.js";
import type { ClassOf } from "../types/field.js";
import type { Keywords, SchemaRequest } from "../types/schema-draft.js";
import { toDraft07, toOpenApi } from "./targets.js";

export interface JsonSchemaOptions {
  /** The dialect. The default is `"draft-2020-12"`. */
  readonly target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | undefined;
  /** `"input"`, the default, is what `structure` accepts. `"output"` is what `unstructure` writes. */
  readonly io?: "input" | "output" | undefined;
  /** Adds `format`, which Ajv's strict mode refuses without a plugin. OpenAPI has it by default. */
  readonly formats?: boolean | undefined;
}

function requireChoice(option: string, given: unknown, choices: readonly string[]): void {
  if (choices.includes(given as string)) return;
  throw new TypeError(`A JSON Schema's ${option} must be "${choices.join('" or "')}", got ${preview(given)}`);
}

/** The document of a class or a shape, in draft 2020-12. */
export function documentOf(Class: ClassOf, request: SchemaRequest): Keywords {
  const annotated = requireClass(Class, "jsonSchema");
  const described = annotated["~schema"]?.(request);
  if (!described) throw new TypeError(`jsonSchema() needs ${nameOf(annotated)} to say jsonSchema: true`);
  // The method that release 0.1 wrote takes no request, and its document names the fields that are never written.
  if (request.io === "output" && annotated["~schema"]?.length === 0) {
    throw new TypeError(`${nameOf(annotated)} was compiled by attrs-ts 0.1, which describes only input. Rebuild it.`);
  }
  return described;
}

export function describe(
  Class: ClassOf,
  options: JsonSchemaOptions,
  unknownKeys?: SchemaRequest["unknownKeys"],
): Keywords {
  const { target = "draft-2020-12", io = "input", formats = target === "openapi-3.0" } = options;
  requireChoice("target", target, ["draft-2020-12", "draft-07", "openapi-3.0"]);
  requireChoice("io", io, ["input", "output"]);
  const document = documentOf(Class, { io, formats, unknownKeys });
  if (target === "draft-2020-12") return document;
  return target === "draft-07" ? (toDraft07(document) as Keywords) : toOpenApi(document);
}

/** A JSON Schema with the class's rules, defaults and doc comments. The class must say `jsonSchema: true`. */
export function jsonSchema(Class: ClassOf, options?: JsonSchemaOptions): Record<string, unknown>;
// This form lets `classes.map(jsonSchema)` compile, which passes an index.
export function jsonSchema(Class: ClassOf): Record<string, unknown>;
export function jsonSchema(Class: ClassOf, options: JsonSchemaOptions = {}): Record<string, unknown> {
  return describe(Class, options);
}
