// The keywords that stand for one built-in validator on one type of JSON. They never refuse what the validator accepts.
import type { Check } from "../rules/check.js";
import type { Params } from "../types/faults.js";
import type { Keywords } from "../types/schema-draft.js";
import { EMAIL, protocolsPattern, UUID, wholePattern } from "./patterns.js";

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function numberKeywords(rule: string | undefined, { min, max, step }: Params): Keywords | undefined {
  const given = min ?? max ?? step;
  const limit = typeof given === "bigint" && Number.isSafeInteger(Number(given)) ? Number(given) : given;
  if (rule === "integer") return { type: "integer" };
  if (!Number.isFinite(limit)) return undefined;
  switch (rule) {
    case "ge":
      return { minimum: limit };
    case "gt":
      return { exclusiveMinimum: limit };
    case "le":
      return { maximum: limit };
    case "lt":
      return { exclusiveMaximum: limit };
    case "multipleOf":
      // Validators divide in binary, and so would refuse 0.07 as a multiple of 0.01.
      return Number.isInteger((limit as number) * 1024) ? { multipleOf: limit } : undefined;
    default:
      return undefined;
  }
}

function patternOf({ pattern, flags }: Params): ReturnType<typeof wholePattern> {
  return wholePattern(pattern as string, flags as string);
}

function stringKeywords(rule: string | undefined, params: Params): Keywords | undefined {
  switch (rule) {
    case "minLen":
      // JSON Schema counts code points, and each can be two of the code units that `minLen` counts.
      return isCount(params.min) ? { minLength: Math.ceil(params.min / 2) } : undefined;
    case "maxLen":
      return isCount(params.max) ? { maxLength: params.max } : undefined;
    case "matches": {
      const whole = patternOf(params);
      return whole && { pattern: whole.pattern };
    }
    case "email":
      return { pattern: EMAIL, format: "email" };
    case "uuid":
      return { pattern: UUID, format: "uuid" };
    case "url":
      return { pattern: protocolsPattern(params.protocols as string[]), format: "uri" };
    default:
      return undefined;
  }
}

function scalarKeywords(
  { rule, params = {}, inner = [] }: Check,
  type: "string" | "number",
): Keywords | false | undefined {
  const among = (values: unknown): unknown[] =>
    (values as unknown[]).filter((value) => (type === "string" ? typeof value === type : Number.isFinite(value)));
  const noneOf = (values: unknown[]): Keywords | undefined =>
    values.length > 0 ? { not: { enum: values } } : undefined;
  if (rule === "oneOf") return among(params.values).length > 0 && { enum: among(params.values) };
  if (rule === "ne") return noneOf(among([params.value]));
  if (rule !== "not") return (type === "string" ? stringKeywords : numberKeywords)(rule, params);
  // Only what is exact can be negated.
  const { rule: negated, params: given = {} } = inner[0] ?? {};
  if (negated === "oneOf") return noneOf(among(given.values));
  const whole = negated === "matches" && type === "string" ? patternOf(given) : undefined;
  return whole?.exact ? { not: { pattern: whole.pattern } } : undefined;
}

/** Whether the same JSON always gives equal values, which an instance that compares by identity does not. */
function isScalar(schema: unknown): boolean {
  const { type, anyOf } = schema as Keywords;
  if (anyOf) return (anyOf as unknown[]).every(isScalar);
  return type ? type !== "object" && type !== "array" : "enum" in Object(schema) || "const" in Object(schema);
}

function collectionKeywords(
  { rule, params: { min, max } = {} }: Check,
  schema: Keywords,
): Keywords | false | undefined {
  // A tuple has one schema for each of its lengths.
  if (schema.items === false) {
    const length = schema.minItems as number;
    const isRefused = rule === "minLen" ? length < (min as number) : rule === "maxLen" && length > (max as number);
    return isRefused ? false : undefined;
  }
  const holds = schema["~holds"];
  const counted = schema.type === "array" ? "Items" : holds === "map" && "Properties";
  if (counted && rule === "minLen" && isCount(min)) return { [`min${counted}`]: min };
  // A Set drops the duplicates in its JSON before it is measured.
  if (counted && rule === "maxLen" && isCount(max) && (!holds || holds === "map")) return { [`max${counted}`]: max };
  const isPlainList = schema.type === "array" && !holds && !schema.prefixItems;
  return rule === "unique" && isPlainList && isScalar(schema.items) ? { uniqueItems: true } : undefined;
}

/** `schema` has a `type`. The result is `false` if the validator refuses all its values. */
export function keywordsOf(check: Check, schema: Keywords): Keywords | false | undefined {
  const { type } = schema;
  if (type === "array" || type === "object") return collectionKeywords(check, schema);
  return scalarKeywords(check, type === "string" ? type : "number");
}
