// Rewrites a document of draft 2020-12 for the older dialects.
import type { Keywords, Schema } from "../types/schema-draft.js";
import { anyOf, asKeywords, DEFINITIONS, mapInner, present } from "./walk.js";

/** Both dialects ignore the keywords beside a `$ref`. `home` is where the definitions will stand. */
function withReference({ $ref, $defs, ...rest }: Keywords, home: string): Keywords {
  const others = present({ ...rest, definitions: $defs });
  if (!$ref) return others;
  const reference = { $ref: home + ($ref as string).slice(DEFINITIONS.length) };
  return Object.keys(others).length > 0 ? { ...others, allOf: [reference] } : reference;
}

export function toDraft07(schema: Schema): Schema {
  if (typeof schema === "boolean") return schema;
  const { prefixItems, ...rest } = mapInner(schema, toDraft07);
  const $schema = rest.$schema && "http://json-schema.org/draft-07/schema#";
  const tuple = prefixItems ? { items: prefixItems, additionalItems: rest.items } : {};
  return withReference({ ...rest, $schema, ...tuple }, "#/definitions/");
}

/** OpenAPI has one keyword for each bound, and a flag that makes it exclusive. */
function bound(schema: Keywords, inclusive: string, exclusive: string, sign: number): Keywords {
  const [closed, open] = [schema[inclusive], schema[exclusive]] as (number | undefined)[];
  const isOpen = open !== undefined && (closed === undefined || open * sign >= closed * sign);
  return { [inclusive]: isOpen ? open : closed, [exclusive]: isOpen || undefined };
}

/** OpenAPI has no tuples, so every element may have the type of any. */
function listOf({ type, prefixItems = [], items = true, maxItems }: Keywords): Keywords {
  if (type !== "array") return {};
  const elements = [...(prefixItems as Schema[]), items as Schema];
  const distinct = new Map(elements.map((each) => [JSON.stringify(each), each]));
  const longest =
    items === false ? Math.min(elements.length - 1, (maxItems as number | undefined) ?? Infinity) : maxItems;
  return { items: anyOf([...distinct.values()]) || true, maxItems: longest };
}

function enumOf(schema: Keywords): Keywords {
  if (schema.type === "null") return { type: "string", nullable: true, enum: [null] };
  return "const" in schema ? { enum: [schema.const] } : {};
}

/** Tools that generate code from OpenAPI want a type beside an `enum`. */
function withType(schema: Keywords): Keywords {
  const types = new Set((schema.enum as unknown[] | undefined)?.map((value) => typeof value));
  return !schema.type && types.size === 1 ? { type: [...types][0], ...schema } : schema;
}

/** `nullable` on the one other alternative, where that has a type and nothing else that would refuse `null`. */
function withNullable(schema: Keywords): Keywords {
  const { anyOf: alternatives = [], ...rest } = schema as { anyOf?: Keywords[] };
  const [other, last] = alternatives;
  const isNull = alternatives.length === 2 && JSON.stringify(last.enum) === "[null]";
  if (!isNull || !other.type || other.allOf || other.not) return schema;
  return { ...other, nullable: true, enum: other.enum && [...(other.enum as unknown[]), null], ...rest };
}

const NOT_IN_OPENAPI = [
  "$schema",
  "const",
  "prefixItems",
  "propertyNames",
  "patternProperties",
  "contentEncoding",
  "examples",
];

/** A document that describes a whole API keeps its definitions at `#/components/schemas/`. */
export function toOpenApi(schema: Schema, home = "#/definitions/"): Keywords {
  const given = asKeywords(schema);
  const rewritten = {
    ...given,
    ...enumOf(given),
    ...listOf(given),
    ...bound(given, "minimum", "exclusiveMinimum", 1),
    ...bound(given, "maximum", "exclusiveMaximum", -1),
    example: (given.examples as unknown[] | undefined)?.[0],
    ...(given.contentEncoding === "base64" && { format: "byte" }),
    ...Object.fromEntries(NOT_IN_OPENAPI.map((keyword) => [keyword, undefined])),
  };
  const converted = mapInner(present(rewritten), (inner, keyword) => {
    if (keyword === "additionalProperties" && typeof inner === "boolean") return inner;
    return keyword === "not" ? toOpenApi(inner, home) : withType(toOpenApi(inner, home));
  });
  return withReference(withNullable(converted), home);
}
