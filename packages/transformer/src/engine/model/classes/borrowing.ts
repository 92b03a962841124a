// Works out, from facts alone, the fields that a class borrows with `partial`, `pick` or `omit`.
import type { ClassFacts, ClassOptions, FieldFacts, PartFacts, PartStep } from "../../parse/facts.js";
import { flattenFields, flattenOptions } from "./flatten.js";

/** The class that the fields come from. */
export interface Source {
  readonly line: readonly ClassFacts[];
  readonly layout: string;
  readonly hasPostInit: boolean;
}

function applyStep(fields: readonly FieldFacts[], { kind, names = [] }: PartStep): FieldFacts[] {
  if (kind !== "partial") return fields.filter(({ name }) => names.includes(name) === (kind === "pick"));
  return fields
    .filter(({ init }) => init !== false)
    .map((field) => ({ ...field, optional: true, default: undefined, partial: true }));
}

function jsonOptionsOf({ json, rename, unknownKeys, omitDefaults, jsonSchema }: ClassOptions): ClassOptions {
  return { json, rename, unknownKeys, omitDefaults, jsonSchema };
}

/**
 * The facts of a part as if it had declared the borrowed fields itself. Expanded text records these, so a compiled part
 * needs no source, and release 0.1 can extend and hold it.
 */
export function withBorrowedFields(facts: ClassFacts, { steps }: PartFacts, source: Source): ClassFacts {
  const { line, layout, hasPostInit } = source;
  let fields: readonly FieldFacts[] = flattenFields(line).map((each) => each.facts);
  const unknown: string[] = [];
  for (const step of steps) {
    unknown.push(...(step.names ?? []).filter((wanted) => !fields.some(({ name }) => name === wanted)));
    fields = applyStep(fields, step);
  }
  const borrowed = fields
    .filter((field) => !facts.fields.some(({ name }) => name === field.name))
    .map((field): FieldFacts => ({ ...field, kwOnly: true, borrowed: true }));
  // A field that a partial declares again is still one of the changes.
  const own = facts.fields.map((field): FieldFacts =>
    fields.some(({ name, partial }) => partial && name === field.name) ? { ...field, partial: true } : field,
  );
  const { name } = line[line.length - 1];
  return {
    ...facts,
    // The source's options beat the project's defaults, and give way to the part's own.
    defaults: { ...facts.defaults, ...jsonOptionsOf(flattenOptions(line)) },
    part: { steps, source: { layout, name, hasPostInit }, unknown: unknown.length > 0 ? unknown : undefined },
    fields: [...borrowed, ...own],
  };
}
