import type { Keywords, Schema } from "../types/schema-draft.js";

const HOLDS_ONE = ["items", "additionalProperties", "propertyNames", "not"];
const HOLDS_LIST = ["anyOf", "allOf", "oneOf", "prefixItems"];
const HOLDS_NAMED = ["properties", "patternProperties", "$defs"];

export const DEFINITIONS = "#/$defs/";

export function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}

/** A copy in which each schema directly inside has been changed. Data, such as a default, is never taken for one. */
export function mapInner(schema: Keywords, change: (inner: Schema, keyword: string) => Schema): Keywords {
  return mapValues(schema, (value, keyword) => {
    const changeOne = (inner: Schema): Schema => change(inner, keyword);
    if (HOLDS_ONE.includes(keyword)) return changeOne(value as Schema);
    if (HOLDS_LIST.includes(keyword)) return (value as Schema[]).map(changeOne);
    return HOLDS_NAMED.includes(keyword) ? mapValues(value as Record<string, Schema>, changeOne) : value;
  });
}

/** Drops the keywords that are `undefined`. */
export function present(keywords: Keywords): Keywords {
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));
}

/** `true` and `false` as objects, which can take more keywords. */
export function asKeywords(schema: Schema): Keywords {
  return typeof schema === "object" ? schema : schema ? {} : { not: {} };
}

export function anyOf(schemas: readonly Schema[]): Schema {
  const possible = schemas.filter((schema) => schema !== false);
  return possible.length > 1 ? { anyOf: possible } : (possible[0] ?? false);
}
