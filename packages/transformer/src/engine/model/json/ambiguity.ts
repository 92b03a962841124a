// Finds the unions whose JSON could be read back as another member than the one that was written.
import type { ShapeLookup } from "../classes/class-model.js";
import { BYTE_CLASSES, formOf, isAbstractFamily, variantOf, type JsonForm } from "./forms.js";
import { admits, childrenOf, isUnchecked, literalsOf, membersOf } from "../types/queries.js";
import type { TypeNode, UnionType } from "../types/nodes.js";
import { hasNarrowerTag, partialTagOf, plainVariant, planFor, untoldGroups, type Variant } from "./variants.js";

function jsonKinds(type: TypeNode): string[] {
  const forms = membersOf(type).map((member) => formOf(member).replace("text", "string"));
  return admits(type, null) ? [...forms, "null"] : forms;
}

/** Whether one JSON value could be of both types, going by its surface. */
function overlap(a: TypeNode, b: TypeNode): boolean {
  const [first, second] = [literalsOf(a), literalsOf(b)];
  if (first && second) return first.some((value) => second.includes(value));
  const [ours, theirs] = [jsonKinds(a), jsonKinds(b)];
  return (
    [...ours, ...theirs].some((kind) => kind === "any" || kind === "codec") ||
    ours.some((kind) => theirs.includes(kind))
  );
}

function typesAt({ keys, rest }: Variant, name: string): readonly TypeNode[] {
  const key = keys.get(name);
  return key ? [key.type] : rest;
}

function somePair<Item>(first: readonly Item[], second: readonly Item[], test: (a: Item, b: Item) => boolean): boolean {
  return first.some((a) => second.some((b) => test(a, b)));
}

/** Whether no key tells two objects apart: none that only one can have, and none with values that differ. */
function confusable(a: Variant, b: Variant): boolean {
  return [...a.keys, ...b.keys].every(([name, { type, required }]) => {
    // A class writes its tag even when it has a default.
    const isTag = a.keys.has(name) && b.keys.has(name) && literalsOf(type)?.includes(undefined) === false;
    return !(required || isTag) || somePair(typesAt(a, name), typesAt(b, name), overlap);
  });
}

function hasKeyOfItsOwn(variant: Variant, other: Variant): boolean {
  return other.rest.length === 0 && [...variant.keys.keys()].some((name) => !other.keys.has(name));
}

/** Whether two objects that could have the same JSON are told apart all the same, by an optional key or an exact tag. */
function areToldByPreference(a: Variant, b: Variant): boolean {
  return (hasKeyOfItsOwn(a, b) && hasKeyOfItsOwn(b, a)) || hasNarrowerTag(a, b) || hasNarrowerTag(b, a);
}

class Clashes {
  private readonly compared = new Map<TypeNode, Set<TypeNode>>();

  constructor(private readonly shapeOf: ShapeLookup) {}

  /** Whether the JSON of one type could be read as the other, and give a different value. */
  between(a: TypeNode, b: TypeNode, areMembers = false): boolean {
    const seen = this.compared.get(a) ?? new Set();
    if (a === b || seen.has(b)) return false;
    this.compared.set(a, seen.add(b));
    return this.onSurface(a, b) || this.onSurface(b, a) || this.inside(a, b, areMembers);
  }

  private onSurface(a: TypeNode, b: TypeNode): boolean {
    const [first, second] = [formOf(a), formOf(b)];
    if (first === "codec") return true;
    if (first === "any") return second === "text" || ["class", "set", "map"].includes(b.kind);
    if (first === "text")
      return b.label === "string" || b.kind === "cased" || (second === "text" && BYTE_CLASSES.includes(a.label));
    return first === second && (a.kind === "set" || a.kind === "map") && (a.kind !== b.kind || a.byValue !== b.byValue);
  }

  private inside(a: TypeNode, b: TypeNode, areMembers: boolean): boolean {
    const form = formOf(a);
    if (form !== formOf(b)) return false;
    if (a.kind === "map" && b.kind === "map")
      return overlap(a.value, b.value) && (a.key.label !== b.key.label || this.among([a.value], [b.value]));
    if (form === "array") return this.inLists(a, b);
    if (form !== "object") return false;
    const [first, second] = [variantOf(a, this.shapeOf), variantOf(b, this.shapeOf)];
    if (!confusable(first, second)) return false;
    if (a.kind === "class" || b.kind === "class") return !(areMembers && areToldByPreference(first, second));
    const names = [...first.keys.keys(), ...second.keys.keys()];
    return (
      this.among(first.rest, second.rest) ||
      names.some((name) => this.among(typesAt(first, name), typesAt(second, name)))
    );
  }

  private inLists(a: TypeNode, b: TypeNode): boolean {
    if (a.kind !== "tuple" || b.kind !== "tuple" || a.rest || b.rest) return this.among(childrenOf(a), childrenOf(b));
    if (a.required > b.leading.length || b.required > a.leading.length) return false;
    const pairs = a.leading.slice(0, b.leading.length).map((element, index) => [element, b.leading[index]]);
    return (
      pairs.slice(0, Math.max(a.required, b.required)).every(([first, second]) => overlap(first, second)) &&
      pairs.some(([first, second]) => this.among([first], [second]))
    );
  }

  private among(first: readonly TypeNode[], second: readonly TypeNode[]): boolean {
    // What is `unknown` is passed on as it is, by any member.
    const members = (types: readonly TypeNode[]): Set<TypeNode> =>
      new Set(types.flatMap(membersOf).filter((each) => !isUnchecked(each)));
    const [ours, theirs] = [members(first), members(second)];
    // Two members that both sides have are a pair of one union, which answers for them.
    const onlyOurs = [...ours].filter((each) => !theirs.has(each));
    const onlyTheirs = [...theirs].filter((each) => !ours.has(each));
    const clash = (a: TypeNode, b: TypeNode): boolean => this.between(a, b);
    return somePair(onlyOurs, [...theirs], clash) || somePair([...ours], onlyTheirs, clash);
  }
}

function findClash(union: UnionType, shapeOf: ShapeLookup): string | undefined {
  const members = union.members.filter((member) => !isAbstractFamily(member));
  const untold = (form: JsonForm): TypeNode[][] => {
    const variants = members.filter((member) => formOf(member) === form).map((member) => variantOf(member, shapeOf));
    const groups = variants.length > 1 ? untoldGroups(planFor(variants)) : [];
    return groups.map((group) => group.map(({ type }) => type));
  };
  const clashes = new Clashes(shapeOf);
  const rivalsIn = (
    candidates: readonly TypeNode[],
    among: (index: number) => readonly TypeNode[],
  ): string | undefined => {
    for (const [index, a] of candidates.entries()) {
      const b = among(index).find((each) => clashes.between(a, each, true));
      if (b) return `nothing tells ${a.label} from ${b.label} in JSON`;
    }
    return undefined;
  };
  const others = members.filter((member) => !["object", "array"].includes(formOf(member)) && member.kind !== "literal");
  let clash = rivalsIn(others, () => members);
  for (const group of [...untold("array"), ...untold("object")]) {
    // Tuples with different tags cannot clash, so each is compared only with the lists that have no such tag.
    const tagged = partialTagOf(group.map(plainVariant));
    const tagsOf = (type: TypeNode): readonly unknown[] | undefined =>
      tagged?.key === 0 ? tagged.values.get(plainVariant(type)) : undefined;
    const tags = group.map(tagsOf);
    const mayMeet = (a: number, b: number): boolean => tags[a]?.some((tag) => tags[b]?.includes(tag) ?? true) ?? true;
    clash ??= rivalsIn(group, (index) => group.filter((_, other) => other > index && mayMeet(index, other)));
  }
  return clash;
}

/** The keys without which a class's JSON could be read as another member of a union, although it need not have them. */
export function tellingKeys(member: TypeNode, union: TypeNode, shapeOf: ShapeLookup): string[] {
  const variant = variantOf(member, shapeOf);
  const rivals = membersOf(union)
    .filter((other) => other !== member && formOf(other) === "object")
    .map((other) => variantOf(other, shapeOf))
    .filter((other) => confusable(variant, other));
  return [...variant.keys]
    .filter(([name, { type }]) => rivals.some(({ keys }) => keys.get(name)?.type !== type))
    .map(([name]) => name);
}

const answers = new WeakMap<UnionType, string | undefined>();

/** Why a union cannot be read, if it cannot. */
export function ambiguityOf(union: UnionType, shapeOf: ShapeLookup): string | undefined {
  if (!answers.has(union)) answers.set(union, findClash(union, shapeOf));
  return answers.get(union);
}
