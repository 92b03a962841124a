import type { ClassFacts, ClassOptions } from "../../parse/facts.js";
import { literalsOf } from "../types/queries.js";
import type { FieldShape, Tag } from "./class-model.js";

function literalOf({ inherited, writtenToJson, facts, type }: FieldShape): Tag["value"] {
  const values = inherited || !writtenToJson || facts.encode || facts.converter ? undefined : literalsOf(type);
  const value = values?.length === 1 ? values[0] : undefined;
  return value === null || typeof value === "bigint" ? undefined : value;
}

/** The tag of a class that has one, or whose parent has. */
export function tagOf(own: ClassFacts, { tag: key }: ClassOptions, fields: readonly FieldShape[]): Tag | undefined {
  if (key === undefined) return undefined;
  const field = fields.find((each) => each.jsonName === key && (each.readFromJson || each.writtenToJson));
  return { key, field, value: field ? literalOf(field) : own.options?.tagValue };
}
