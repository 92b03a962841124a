import type { Checker } from "../checker.js";
import { isLarge } from "./sharing.js";
import { clipLabel, compareText, joinLabels, literalType, MAX_LABEL } from "./unions.js";

const MAX_DEPTH = 3;
const KEYS_SHOWN = 4;

/** Each checker's labels, by depth. A type that holds itself in many places would otherwise be spelt out at each. */
const spellings = new WeakMap<object, Map<unknown, string>[]>();

/** Names a type for error messages. The compilers' own printers differ between versions, so they are not used. */
export function labelOf<Type>(checker: Checker<Type>, type: Type, depth = 0): string {
  const byDepth = spellings.get(checker) ?? [];
  spellings.set(checker, byDepth);
  const known = (byDepth[depth] ??= new Map());
  let label = known.get(type);
  if (label === undefined) {
    label = spell(checker, type, depth);
    // A name that is too long first gives up its innermost parts, and then its end.
    if (label.length > MAX_LABEL) label = depth < MAX_DEPTH ? labelOf(checker, type, depth + 1) : clipLabel(label);
    known.set(type, label);
  }
  return label;
}

function spell<Type>(checker: Checker<Type>, type: Type, depth: number): string {
  const facts = checker.describe(type);
  if (facts.kind === "intrinsic") return facts.name;
  if (facts.kind === "literal") return literalType(facts.value).label;
  if (depth > MAX_DEPTH) return "…";
  const inner = (each: Type): string => labelOf(checker, each, depth + 1);

  const named = facts.kind === "template" || facts.kind === "mapping" ? undefined : checker.nameOf(type);
  if (named)
    return named.typeArguments.length > 0 ? `${named.name}<${named.typeArguments.map(inner).join(", ")}>` : named.name;
  switch (facts.kind) {
    case "template":
      return `\`${facts.texts.map((text, index) => (index ? `\${${inner(facts.types[index - 1])}}${text}` : text)).join("")}\``;
    case "mapping":
      return `${facts.name}<${inner(facts.type)}>`;
    case "union": {
      // Inside another type, a long union shows only its primitives and literals.
      const below = depth > 0 && isLarge(facts.members) ? MAX_DEPTH + 1 : depth;
      return unionLabel(facts.members.map((member) => labelOf(checker, member, below)));
    }
    case "intersection":
      return facts.members.map(inner).join(" & ");
    case "open":
      return facts.constraint ? inner(facts.constraint) : "unknown";
    case "array":
      return / [|&] /.test(inner(facts.element)) ? `(${inner(facts.element)})[]` : `${inner(facts.element)}[]`;
    case "tuple":
      return `[${facts.elements.map(({ type: element, presence }) => elementLabel(inner(element), presence)).join(", ")}]`;
    case "function":
      return "a function";
    case "object": {
      const keys = checker.properties(type).map(({ name }) => name);
      if (facts.mapped) keys.sort(compareText);
      return keys.length > 0
        ? `{ ${keys.slice(0, KEYS_SHOWN).join(", ")}${keys.length > KEYS_SHOWN ? ", …" : ""} }`
        : "an object";
    }
    default:
      return facts.name;
  }
}

function unionLabel(labels: readonly string[]): string {
  const boolean = labels.includes("true") && labels.includes("false");
  const merged = new Set(
    labels.map((label) => (boolean && (label === "true" || label === "false") ? "boolean" : label)),
  );
  const last = ["null", "undefined"].filter((label) => merged.delete(label));
  return joinLabels([...[...merged].sort(compareText), ...last]);
}

function elementLabel(label: string, presence: string): string {
  if (presence === "rest") return `...${label}[]`;
  return presence === "optional" ? `${label.replace(/ \| undefined$/, "")}?` : label;
}

/** What follows a type's label where that alone does not give its place among others. */
function detailOf<Type>(checker: Checker<Type>, type: Type): string {
  const facts = checker.describe(type);
  const { kind } = facts;
  if (kind === "tuple") return ` ${facts.elements.map((each) => labelOf(checker, each.type, MAX_DEPTH - 1)).join()}`;
  if (kind !== "object" && kind !== "intersection" && kind !== "class") return "";
  const properties = checker
    .properties(type)
    .map(({ name, type: each }) => `${name}:${labelOf(checker, each, MAX_DEPTH - 1)}`);
  return ` ${properties.sort(compareText).join()}`;
}

/** Sorts types by how they are spelt, as the compilers' own order depends on that of the files. */
export function inFixedOrder<Type>(checker: Checker<Type>, types: readonly Type[]): Type[] {
  const spelt = types.map((type) => ({ type, label: labelOf(checker, type), full: "" }));
  type Spelt = (typeof spelt)[number];
  const inFull = (each: Spelt): string => (each.full ||= each.label + detailOf(checker, each.type));
  const begins = (a: Spelt, b: Spelt): boolean => `${b.label} `.startsWith(`${a.label} `);
  const compare = (a: Spelt, b: Spelt): number =>
    begins(a, b) || begins(b, a) ? compareText(inFull(a), inFull(b)) : compareText(a.label, b.label);
  return spelt.sort(compare).map(({ type }) => type);
}
