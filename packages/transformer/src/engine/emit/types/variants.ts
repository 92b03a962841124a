import { partialTagOf, planFor, type TagKey, type Variant } from "../../model/json/variants.js";
import type { TypeNode, UnionType } from "../../model/types/nodes.js";
import { isLarge, splitShared } from "../../model/types/sharing.js";
import { joinLabels, literalType } from "../../model/types/unions.js";
import { arrayLiteral, block, indent, lines } from "../../text/code.js";
import { literal, quoteReadably, type Literal } from "../../text/quote.js";
import { readKey } from "../access.js";
import type { Scope } from "../scope.js";

/** How the runtime tries the members of a union that no tag tells apart. */
export interface Trial {
  readonly scope: Scope;
  /** What `functionOf` does, which names the lists that unions share. */
  readonly verb: string;
  variantOf(member: TypeNode): Variant;
  functionOf(member: TypeNode): string;
}

/** What checking, reading and writing each do at the ends of a plan. All but `tag` give statements. */
export interface Dialect {
  variantOf(member: TypeNode): Variant;
  tag(key: TagKey, values: readonly Literal[]): string;
  /** `member` may be a union of several. */
  one(member: TypeNode): string;
  branches(members: readonly TypeNode[]): string;
  /** `expected` is quoted already. */
  wrongTag(key: TagKey, expected: string): string;
}

export function readTag(scope: Scope, value: string, key: TagKey): string {
  return key === 0 ? `${value}[0]` : readKey(scope, value, key);
}

/** Statements that pick the one of these members of a union which a value is, and return. */
export function pickMember(union: UnionType, members: readonly TypeNode[], dialect: Dialect): string {
  if (members.length <= 1) return lines(members.map((member) => dialect.one(member)));
  const { own, shared } = splitShared(union, members);
  if (shared && own.length === 0) return dialect.one(shared);
  const plan = planFor(members.map((member) => dialect.variantOf(member)));
  if (plan.kind !== "tag") return dialect.branches(members);

  const isOwn = new Set(own);
  const cases = plan.cases.filter(({ variants }) => variants.some(({ type }) => isOwn.has(type)));
  const values = cases.flatMap((each) => each.values).filter((value) => value !== undefined);
  const expected = quoteReadably(joinLabels(values.map((value) => literalType(value).label)));
  return block(
    `switch (${dialect.tag(plan.key, values)})`,
    cases.map((each) => {
      const chosen = each.variants.map(({ type }) => type);
      return [each.values.map((value) => `case ${literal(value)}:`), indent(pickMember(union, chosen, dialect))];
    }),
    "default:",
    indent(shared ? dialect.one(shared) : dialect.wrongTag(plan.key, expected)),
  );
}

function listOf(values: readonly Literal[]): string {
  return `[${values.map(literal).join(", ")}]`;
}

function keyLists({ keys, rest }: Variant): string[] {
  const named = (required: boolean): string =>
    listOf([...keys].filter(([, key]) => key.required === required).map(([name]) => name));
  if (rest.length > 0) return [named(true), "true"];
  return keys.size > 0 ? [named(true), named(false)] : [];
}

/** The same, in a function of their own if they are long, as each union and each operation would repeat them. */
function sharedKeyLists(scope: Scope, variant: Variant): string[] {
  if (!isLarge([...variant.keys])) return keyLists(variant);
  // A class has keys in JSON alone, so only reading comes here for one.
  const write = (): string => `return ${arrayLiteral(keyLists(variant))};`;
  return [`...${scope.helper("keysOf", variant.type, "[string[], string[] | true]", write)}()`];
}

/** The runtime's list of branches. The union's own members come first, and those that it shares with others last. */
export function branchList(union: UnionType, members: readonly TypeNode[], trial: Trial): string {
  const { own, shared } = splitShared(union, members);
  const tag = partialTagOf(members.map((member) => trial.variantOf(member)));
  const branches = own.map((member) => {
    const variant = trial.variantOf(member);
    const values = tag?.values.get(variant);
    const keys = sharedKeyLists(trial.scope, variant);
    const details =
      tag && values ? [...(keys.length > 0 ? keys : ["[]", "[]"]), literal(tag.key), listOf(values)] : keys;
    return `[${[trial.functionOf(member), ...details].join(", ")}]`;
  });
  const others =
    shared &&
    trial.scope.helper(`${trial.verb}Branches`, shared, "any[]", () => {
      return `return ${branchList(shared, shared.members, trial)};`;
    });
  return arrayLiteral(branches, others && `...${others}()`);
}
