import { capitalise, toIdentifier } from "../../text/names.js";
import { admits, isUnchecked, membersOf } from "./queries.js";
import type { LiteralType, Primitive, PrimitiveType, SimpleType, TypeNode, UnionPool, UnionType } from "./nodes.js";
import { isLarge } from "./sharing.js";

const NEVER: SimpleType = { kind: "never", label: "never" };

const primitives = new Map<Primitive, PrimitiveType>();

/** Always the same node, so that all its uses share their functions. */
export function primitiveType(name: Primitive): PrimitiveType {
  const type = primitives.get(name) ?? { kind: "primitive", name, label: name };
  primitives.set(name, type);
  return type;
}

export const MAX_LABEL = 200;

/** Cuts a type's name to the length that a message allows, less `reserved` characters. */
export function clipLabel(label: string, reserved = 0): string {
  const room = MAX_LABEL - reserved;
  return label.length > room ? `${label.slice(0, room - 1).replace(/[\ud800-\udbff]$/, "")}…` : label;
}

export function literalType(value: LiteralType["value"]): LiteralType {
  const label =
    typeof value === "string" ? JSON.stringify(value) : typeof value === "bigint" ? `${value}n` : String(value);
  return { kind: "literal", value, label: clipLabel(label) };
}

const LABELS_SHOWN = 10;

export function joinLabels(labels: readonly string[]): string {
  for (let shown = Math.min(labels.length, LABELS_SHOWN); ; shown--) {
    const rest = labels.length > shown ? ` | … ${labels.length - shown} more` : "";
    const start = labels.slice(0, shown).join(" | ");
    if (shown <= 1 || start.length + rest.length <= MAX_LABEL) return clipLabel(start, rest.length) + rest;
  }
}

export function hintOf(type: TypeNode): string {
  return "hint" in type ? type.hint : capitalise(toIdentifier(type.label.replaceAll("|", "or")));
}

/** A large union is named after its primitives, which are what tells `number | Expression` from its relatives. */
function unionHint(members: readonly TypeNode[]): string {
  const primitives = isLarge(members) ? members.filter(({ kind }) => kind === "primitive") : [];
  if (primitives.length > 0) return `${primitives.map(hintOf).join("Or")}OrMore`;
  const [first, second] = members.map((member, index) => (index < 2 ? hintOf(member) : ""));
  return `${first}Or${first === second || first.length + second.length > 50 ? "More" : second}`;
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Compilers order a union by when they first met each member, which depends on the order of the files. */
function compareMembers(a: TypeNode, b: TypeNode): number {
  const numbers =
    a.kind === "literal" && b.kind === "literal" && typeof a.value === "number" && typeof b.value === "number";
  return numbers ? (a.value as number) - (b.value as number) : compareText(a.label, b.label);
}

function mergeBooleans(members: TypeNode[]): TypeNode[] {
  const others = members.filter((member) => member.kind !== "literal" || typeof member.value !== "boolean");
  return members.length - others.length === 2 ? [...others, primitiveType("boolean")] : members;
}

/** Builds unions. The same members always give the same node, so `Shape` and `Shape | null` share their functions. */
export class Unions implements UnionPool {
  private readonly ids = new Map<TypeNode | string, number>();
  private readonly known = new Map<string, TypeNode>();
  private readonly counted = new Set<UnionType>();
  private readonly uses: number[] = [];

  /** `name` is the alias of the whole. */
  of(alternatives: readonly TypeNode[], name?: string): TypeNode {
    const unchecked = alternatives.find(isUnchecked);
    if (unchecked) return unchecked;
    const distinct = new Map(alternatives.flatMap(membersOf).map((member) => [this.idOf(member), member]));
    const members = mergeBooleans([...distinct.values()]).sort(compareMembers);
    const [withNull, withUndefined] = [null, undefined].map((nothing) =>
      alternatives.some((each) => admits(each, nothing)),
    );

    const inner = members.length > 1 ? this.declared(members, name) : members[0];
    if (!withNull && !withUndefined) return inner ?? NEVER;
    if (!inner)
      return withNull && withUndefined
        ? this.nullable(literalType(null), false, true)
        : literalType(withNull ? null : undefined);
    return this.nullable(inner, withNull, withUndefined);
  }

  withoutUndefined(type: TypeNode): TypeNode {
    if (type.kind !== "nullable" || !type.undefined) return type;
    return type.null ? this.nullable(type.inner, true, false) : type.inner;
  }

  usesOf(member: TypeNode): number {
    return this.uses[this.idOf(member)] ?? 0;
  }

  subset(members: readonly TypeNode[]): UnionType {
    const key = members.map((member) => this.idOf(member)).join();
    const known = this.known.get(key) as UnionType | undefined;
    return (
      known ??
      this.intern(key, {
        kind: "union",
        members,
        pool: this,
        label: joinLabels([...new Set(members.map(({ label }) => label))]),
        hint: unionHint(members),
      })
    );
  }

  private idOf(type: TypeNode): number {
    const identity = type.kind === "literal" ? `${typeof type.value} ${type.value}` : type;
    if (!this.ids.has(identity)) this.ids.set(identity, this.ids.size);
    return this.ids.get(identity) as number;
  }

  private intern<Node extends TypeNode>(key: string, node: Node): Node {
    if (!this.known.has(key)) this.known.set(key, node);
    return this.known.get(key) as Node;
  }

  private nullable(inner: TypeNode, withNull: boolean, withUndefined: boolean): TypeNode {
    const nothings = (withNull ? " | null" : "") + (withUndefined ? " | undefined" : "");
    const label = clipLabel(inner.label, nothings.length) + nothings;
    return this.intern(`${this.idOf(inner)}?${withNull}${withUndefined}`, {
      kind: "nullable",
      inner,
      null: withNull,
      undefined: withUndefined,
      label,
    });
  }

  private declared(members: readonly TypeNode[], name: string | undefined): UnionType {
    const node = this.subset(members);
    if (isLarge(members) && !this.counted.has(node)) {
      this.counted.add(node);
      for (const member of members) this.uses[this.idOf(member)] = this.usesOf(member) + 1;
    }
    if (name !== undefined) {
      node.hint = capitalise(toIdentifier(name));
      // The values themselves tell a reader more than the alias does.
      if (members.some(({ kind }) => kind !== "literal" && kind !== "primitive")) node.label = name;
    }
    return node;
  }
}
