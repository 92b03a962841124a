// Narrows the schema of a field's type by its validators.
import { listsValues } from "../describe/rule-issue.js";
import type { Check } from "../rules/check.js";
import { NO_FIELD } from "../rules/context.js";
import type { Keywords, Schema } from "../types/schema-draft.js";
import { keywordsOf } from "./keywords.js";
import { anyOf } from "./walk.js";

export interface Narrowing {
  /** The field is hidden, so no rule may list its values. */
  readonly hidden: boolean;
  /** The values are those of a list or a map, where `null` also stands for `undefined`. */
  readonly inList?: boolean;
  /** The schema behind a reference, unless it is that of a class. */
  resolve(reference: string): Schema | undefined;
}

function innerOf({ inner = [] }: Check): Check[] {
  return inner.filter((check) => check !== undefined);
}

/** Whether a check runs none of the user's code. */
function isBuiltIn(check: Check): boolean {
  return !!check.rule && innerOf(check).every(isBuiltIn);
}

function showsValues(check: Check): boolean {
  return listsValues(check.rule) || innerOf(check).some(showsValues);
}

/** Adds keywords, and keeps both where the schema has one of them already. */
function merge(schema: Keywords, keywords: Keywords = {}): Keywords {
  const merged: Record<string, unknown> = { ...schema };
  for (const [keyword, value] of Object.entries(keywords)) {
    const before = merged[keyword];
    if (before === undefined || keyword === "type" || keyword === "format") merged[keyword] = value;
    else if (/^min|Minimum$/.test(keyword)) merged[keyword] = Math.max(before as number, value as number);
    else if (/^max|Maximum$/.test(keyword)) merged[keyword] = Math.min(before as number, value as number);
    else if (before !== value) merged.allOf = [...((merged.allOf as Schema[] | undefined) ?? []), { [keyword]: value }];
  }
  return merged;
}

/** Every value of a schema that has only a few. */
function valuesOf(schema: Keywords): readonly unknown[] | undefined {
  if (schema.type === "null") return [null];
  if (schema.type === "boolean") return [false, true];
  return "const" in schema ? [schema.const] : (schema.enum as unknown[] | undefined);
}

function narrowValues(schema: Keywords, values: readonly unknown[], check: Check, { inList }: Narrowing): Schema {
  const passes = (value: unknown): boolean => !check.run(value, undefined, NO_FIELD);
  const kept = values.filter((value) => passes(value) || (value === null && inList && passes(undefined)));
  return kept.length === values.length ? schema : kept.length > 0 && { ...schema, enum: kept };
}

function narrowMembers(schema: Keywords, check: Check, narrowing: Narrowing): Schema {
  const within = (keyword: string, by: Check | undefined): Keywords | undefined =>
    by && {
      [keyword]: narrow((schema[keyword] as Schema | undefined) ?? { type: "string" }, by, {
        ...narrowing,
        inList: true,
      }),
    };
  const [first, second, third] = check.inner ?? [];
  if (check.rule === "deepIterable") {
    const isList = schema.type === "array" && !schema.prefixItems && schema["~holds"] !== "entries";
    const narrowed = isList ? { ...schema, ...within("items", first) } : schema;
    return second ? narrow(narrowed, second, narrowing) : narrowed;
  }
  const narrowed = schema.additionalProperties
    ? { ...schema, ...within("propertyNames", first), ...within("additionalProperties", second) }
    : schema;
  return third ? narrow(narrowed, third, narrowing) : narrowed;
}

/** `schema` is one alternative of a type. */
function narrowOne(schema: Keywords, check: Check, narrowing: Narrowing): Schema {
  const { rule } = check;
  const inner = innerOf(check);
  const byEach = (): Schema => inner.reduce<Schema>((narrowed, each) => narrow(narrowed, each, narrowing), schema);
  if (rule === "and") return byEach();
  if (rule === "optional") return schema.type === "null" ? schema : byEach();
  if (narrowing.hidden && showsValues(check)) return schema;
  const values = valuesOf(schema);
  if (values) return isBuiltIn(check) ? narrowValues(schema, values, check, narrowing) : schema;
  if (!schema.type) return schema;
  if (rule === "deepIterable" || rule === "deepMapping") return narrowMembers(schema, check, narrowing);
  if (rule !== "or") {
    const keywords = keywordsOf(check, schema);
    return keywords !== false && merge(schema, keywords);
  }
  const alternatives = inner.map((each) => narrow(schema, each, narrowing));
  const saysNothing = alternatives.some((each) => JSON.stringify(each) === JSON.stringify(schema));
  return saysNothing ? schema : anyOf(alternatives);
}

/** The result accepts all that both the schema and the check accept. It leaves out a rule that it cannot say. */
export function narrow(schema: Schema, check: Check, narrowing: Narrowing): Schema {
  if (typeof schema === "boolean" || schema["~holds"] === "other") return schema;
  if (schema.anyOf) return anyOf((schema.anyOf as Schema[]).map((each) => narrow(each, check, narrowing)));
  if (!schema.$ref) return narrowOne(schema, check, narrowing);
  // Other fields share the definition, so this one gets a copy if its rules change anything.
  const shared = narrowing.resolve(schema.$ref as string);
  const narrowed = shared && narrow(shared, check, narrowing);
  return narrowed === undefined || JSON.stringify(narrowed) === JSON.stringify(shared) ? schema : narrowed;
}
