// How the object members of a union are told apart. Checking, reading and writing all follow the one plan.
import { isOmissible } from "../../parse/facts.js";
import type { Literal } from "../../text/quote.js";
import type { ClassShape } from "../classes/class-model.js";
import { admits, literalsOf } from "../types/queries.js";
import type { TypeNode } from "../types/nodes.js";

export interface VariantKey {
  readonly type: TypeNode;
  readonly required: boolean;
}

export interface Variant {
  readonly type: TypeNode;
  readonly keys: ReadonlyMap<string, VariantKey>;
  /** The types under the keys that it does not name. */
  readonly rest: readonly TypeNode[];
}

export type Plan =
  | { readonly kind: "one"; readonly variant: Variant }
  | { readonly kind: "tag"; readonly key: string; readonly cases: readonly Case[] }
  /** No tag tells these apart: they are ranked by the keys that the value has, and tried. */
  | { readonly kind: "branches"; readonly variants: readonly Variant[] };

export interface Case {
  readonly values: readonly Literal[];
  readonly plan: Plan;
}

export function plainVariant(type: TypeNode): Variant {
  const properties = type.kind === "object" ? type.properties.filter(({ symbol }) => !symbol) : [];
  return {
    type,
    rest: type.kind === "object" ? type.indexes.map(({ value }) => value) : [],
    keys: new Map(properties.map((each) => [each.name, { type: each.type, required: !admits(each.type, undefined) }])),
  };
}

/** A class as JSON shows it. */
export function classVariant(type: TypeNode, shape: ClassShape): Variant {
  const keys = shape.fields
    .filter(({ readFromJson, writtenToJson }) => readFromJson || writtenToJson)
    .map((field): [string, VariantKey] => {
      const carried = field.input ?? field.type;
      return [
        field.jsonName,
        { type: carried, required: field.readFromJson && !isOmissible(field.facts) && !admits(carried, undefined) },
      ];
    });
  return { type, keys: new Map(keys), rest: [] };
}

/** The variants that have each value at a key, if all of them have only literals there. */
function groupByTag(variants: readonly Variant[], key: string): Map<Literal, Variant[]> | undefined {
  const groups = new Map<Literal, Variant[]>();
  for (const variant of variants) {
    const tag = variant.keys.get(key);
    const values = tag && literalsOf(tag.type);
    if (!values || values.some((value) => typeof value === "bigint")) return undefined;
    for (const value of values) groups.set(value, [...(groups.get(value) ?? []), variant]);
  }
  return groups;
}

function bestTag(variants: readonly Variant[]): { key: string; groups: Map<Literal, Variant[]> } | undefined {
  let best: ReturnType<typeof bestTag>;
  let fewest = variants.length;
  for (const key of variants[0].keys.keys()) {
    const groups = groupByTag(variants, key);
    const largest = groups ? Math.max(...Array.from(groups.values(), ({ length }) => length)) : Infinity;
    if (groups && largest < fewest) [best, fewest] = [{ key, groups }, largest];
  }
  return best;
}

export function planFor(variants: readonly Variant[]): Plan {
  if (variants.length === 1) return { kind: "one", variant: variants[0] };
  const tag = bestTag(variants);
  if (!tag) return { kind: "branches", variants };

  const { key, groups } = tag;
  // A class's tag may be left to its default, as long as only one class can have been meant.
  const untagged = variants.filter(({ keys }) => !keys.get(key)?.required);
  if (untagged.length === 1) groups.set(undefined, untagged);
  const cases = new Map<string, { values: Literal[]; members: Variant[] }>();
  for (const [value, members] of groups) {
    const identity = members.map((member) => variants.indexOf(member)).join();
    cases.set(identity, { values: [...(cases.get(identity)?.values ?? []), value], members });
  }
  return {
    kind: "tag",
    key,
    cases: Array.from(cases.values(), ({ values, members }) => ({ values, plan: planFor(members) })),
  };
}

/** The groups of variants that a plan leaves untold. */
export function untoldGroups(plan: Plan): (readonly Variant[])[] {
  if (plan.kind === "tag") return plan.cases.flatMap((each) => untoldGroups(each.plan));
  return plan.kind === "branches" ? [plan.variants] : [];
}
