// How the objects and tuples among the members of a union are told apart. Checking, reading and writing follow one plan.
import { isOmissible } from "../../parse/facts.js";
import type { Literal } from "../../text/quote.js";
import type { ClassShape } from "../classes/class-model.js";
import { admits, isWhole, literalsOf, membersOf } from "../types/queries.js";
import type { TypeNode } from "../types/nodes.js";
import { literalType } from "../types/unions.js";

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

/** A property's name, or 0 for the first element of a tuple. */
export type TagKey = string | 0;

export type Plan =
  | { readonly kind: "one"; readonly variant: Variant }
  | { readonly kind: "tag"; readonly key: TagKey; readonly cases: readonly Case[] }
  /** No tag tells these apart: they are ranked by the keys that the value has, and tried. */
  | { readonly kind: "branches"; readonly variants: readonly Variant[] };

export interface Case {
  readonly values: readonly Literal[];
  readonly variants: readonly Variant[];
  readonly plan: Plan;
}

const plainVariants = new WeakMap<TypeNode, Variant>();

export function plainVariant(type: TypeNode): Variant {
  const known = plainVariants.get(type);
  if (known) return known;
  const properties = type.kind === "object" ? type.properties.filter(({ symbol }) => !symbol) : [];
  const variant = {
    type,
    rest: type.kind === "object" ? type.indexes.map(({ value }) => value) : [],
    keys: new Map(properties.map((each) => [each.name, { type: each.type, required: !admits(each.type, undefined) }])),
  };
  plainVariants.set(type, variant);
  return variant;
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
  const { tag } = shape;
  // The family's tag goes first, so that it wins over any other key that would tell the members apart.
  const tags: [string, VariantKey][] =
    tag?.value === undefined ? [] : [[tag.key, { type: literalType(tag.value), required: false }]];
  return { type, keys: new Map([...tags, ...keys]), rest: [] };
}

function keyAt({ type, keys }: Variant, key: TagKey): VariantKey | undefined {
  if (key !== 0) return keys.get(key);
  // JSON writes an element that is `undefined` as `null`, so such an element is no tag.
  const isTagged = type.kind === "tuple" && type.required > 0 && !admits(type.leading[0], undefined);
  return isTagged ? { type: type.leading[0], required: true } : undefined;
}

function possibleTags({ type, keys }: Variant): Iterable<TagKey> {
  return type.kind === "tuple" ? [0] : keys.keys();
}

/** The values that a variant allows at a key, if they are all literals that JSON holds as they are. */
function tagValues(variant: Variant, key: TagKey): Literal[] | undefined {
  const tag = keyAt(variant, key);
  const values = tag && literalsOf(tag.type);
  return values?.some((value) => typeof value === "bigint") ? undefined : values;
}

/** The variants that have each value at a key, if all of them have only literals there. */
function groupByTag(variants: readonly Variant[], key: TagKey): Map<Literal, Variant[]> | undefined {
  const groups = new Map<Literal, Variant[]>();
  for (const variant of variants) {
    const values = tagValues(variant, key);
    if (!values) return undefined;
    for (const value of values) if (!groups.get(value)?.push(variant)) groups.set(value, [variant]);
  }
  return groups;
}

function bestTag(variants: readonly Variant[]): { key: TagKey; groups: Map<Literal, Variant[]> } | undefined {
  let best: ReturnType<typeof bestTag>;
  let fewest = variants.length;
  for (const key of possibleTags(variants[0])) {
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
  const untagged = variants.filter((variant) => !keyAt(variant, key)?.required);
  if (untagged.length === 1) groups.set(undefined, untagged);
  const positions = new Map(variants.map((variant, position) => [variant, position]));
  const cases = new Map<string, { values: Literal[]; variants: Variant[]; plan: Plan }>();
  for (const [value, members] of groups) {
    const identity = members.map((member) => positions.get(member)).join();
    if (!cases.get(identity)?.values.push(value))
      cases.set(identity, { values: [value], variants: members, plan: planFor(members) });
  }
  return { kind: "tag", key, cases: [...cases.values()] };
}

/** A key at which some variants allow only certain values, while the others allow more or do not name it. */
export interface PartialTag {
  readonly key: TagKey;
  readonly values: ReadonlyMap<Variant, readonly Literal[]>;
}

function partialTagAt(variants: readonly Variant[], key: TagKey): PartialTag | undefined {
  const values = new Map<Variant, Literal[]>();
  const kinds = new Set<string>();
  for (const variant of variants) {
    const type = keyAt(variant, key)?.type;
    if (!type) continue;
    const isFlag = membersOf(type).some((member) => isWhole(member, "boolean"));
    const own = isFlag ? undefined : tagValues(variant, key)?.filter((value) => value !== undefined);
    if (own?.length) values.set(variant, own);
    kinds.add(own ? JSON.stringify(own) : "wider");
  }
  return values.size > 0 && kinds.size > 1 ? { key, values } : undefined;
}

/** Of variants that no tag tells apart altogether, the key that sets the most of them apart. */
export function partialTagOf(variants: readonly Variant[]): PartialTag | undefined {
  let best: PartialTag | undefined;
  for (const key of new Set(variants.flatMap((variant) => [...possibleTags(variant)]))) {
    const tag = partialTagAt(variants, key);
    if (tag && tag.values.size > (best?.values.size ?? 0)) best = tag;
  }
  return best;
}

/** Whether `a` has an exact tag where `b` takes any string or number, as `kind: "known"` beside `kind: string`. */
export function hasNarrowerTag(a: Variant, b: Variant): boolean {
  const tag = partialTagOf([a, b]);
  return !!tag && tag.values.has(a) && !tag.values.has(b);
}

/** The groups of variants that no tag tells apart. */
export function untoldGroups(plan: Plan): (readonly Variant[])[] {
  if (plan.kind === "tag") return plan.cases.flatMap((each) => untoldGroups(each.plan));
  return plan.kind === "branches" ? [plan.variants] : [];
}
