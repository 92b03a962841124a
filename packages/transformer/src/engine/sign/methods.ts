import { localOptions, membersFor, type MemberName } from "../parse/facts.js";
import type { ClassSpec, FieldSpec } from "../parse/spec.js";
import { block, copy, lines, standIn } from "../text/code.js";
import { holderHead, internalTag, storedType, type Signing } from "./types.js";

/** The methods that syntax alone can promise. An inherited option adds only what the parent has declared. */
export function signedMembers({ facts, fields }: ClassSpec): MemberName[] {
  return membersFor(localOptions(facts), facts.own).filter(
    (name) => !fields.some((field) => field.facts.name === name),
  );
}

const COMPARISON = "(other: this): boolean";

const TAILS: Record<MemberName, string> = {
  equals: "(other: unknown): boolean",
  hashCode: "(): number",
  compareTo: "(other: this): number",
  lt: COMPARISON,
  le: COMPARISON,
  gt: COMPARISON,
  ge: COMPARISON,
  toString: "(): string",
  toJSON: "(): unknown",
};

/** A method's name, parameters and result. A clash with a plain parent's member is reported at the class's name. */
export function methodHead(spec: ClassSpec, name: MemberName, tail = TAILS[name]): string {
  // Only `any` fits under whatever a plain parent's `toJSON` returns.
  return standIn(spec.nameSpan, name) + (name === "toJSON" && spec.parent ? "(): any" : tail);
}

export function needsConverterMethod({ converterInput }: FieldSpec): boolean {
  return converterInput?.from === "expression";
}

/** Holds a converter such as `optional(f)`, so that the signature can name its type. */
export function converterHolder({ spec, runtime }: Signing, field: FieldSpec): string {
  const converter = field.hooks.converter;
  if (!converter) return "";
  const head = holderHead(spec, field, "converter", converter.span, converter.usesThis);
  const own = storedType(spec, field);
  return lines(
    internalTag(field),
    block(head, `return (${copy(converter.span)}) satisfies ${runtime}.ConverterOption<any, ${own}>;`),
  );
}
