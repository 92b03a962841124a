import type { FieldFacts } from "../../parse/facts.js";
import { childrenOf, membersOf, primitiveOf } from "../types/queries.js";
import type { TypeNode } from "../types/nodes.js";

/** Values can be compared only within one family. */
function familyOf(type: TypeNode): string | undefined {
  const primitive = primitiveOf(type);
  if (primitive) return primitive === "symbol" ? undefined : primitive.replace("bigint", "number");
  if (type.kind === "date") return "date";
  if (type.kind === "array" || type.kind === "tuple") return "list";
  if (type.kind === "class" && !type.methods.includes("compareTo")) return undefined;
  if (type.kind === "class") return type.library?.kind === "temporal" ? type.name : "comparable";
  if (type.kind === "all") return type.parts.map(familyOf).find(Boolean);
  const method = type.kind === "object" && type.properties.find(({ name }) => name === "compareTo");
  return method && method.type.kind === "function" ? "comparable" : undefined;
}

export function isOrdered(type: TypeNode, assumed = new Set<TypeNode>()): boolean {
  if (assumed.has(type)) return true;
  assumed.add(type);
  const members = membersOf(type);
  const families = new Set(members.map(familyOf));
  if (families.size > 1 || families.has(undefined)) return false;
  return !families.has("list") || members.flatMap(childrenOf).every((element) => isOrdered(element, assumed));
}

/** Whether a field takes part in a comparison, and if so whether through a key function. */
export function comparedBy(facts: FieldFacts, aspect: "eq" | "hash" | "order"): "value" | "key" | undefined {
  // A hash that read a field which `equals` ignores would tell equal values apart.
  const setting = aspect === "hash" && facts.eq === false ? false : (facts[aspect] ?? facts.eq ?? true);
  if (setting === false) return undefined;
  return setting === "custom" || facts.eq === "custom" ? "key" : "value";
}
