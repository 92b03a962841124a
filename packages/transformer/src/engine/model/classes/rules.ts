import type { Rule } from "../../parse/spec.js";
import type { TypeNode } from "../types/nodes.js";
import { isScalar, membersOf, primitiveOf } from "../types/queries.js";

function allAre(type: TypeNode, primitive: string): boolean {
  return membersOf(type).every((member) => primitiveOf(member) === primitive);
}

/** The property that holds the length of every value of a type. */
export function lengthKeyOf(type: TypeNode): "length" | "size" | undefined {
  const members = membersOf(type);
  if (members.every(({ kind }) => kind === "set" || kind === "map")) return "size";
  const hasLength = (each: TypeNode): boolean =>
    each.kind === "array" || each.kind === "tuple" || primitiveOf(each) === "string";
  return members.every(hasLength) ? "length" : undefined;
}

/** Whether plain operators, or a call with no state, can tell that a value of a type keeps a rule. */
function canInline(rule: Rule, type: TypeNode): boolean {
  if (membersOf(type).length === 0) return false;
  switch (rule.kind) {
    case "and":
    case "or":
      return rule.rules.every((each) => canInline(each, type));
    case "optional":
      return canInline(rule.rule, type);
    case "minLen":
    case "maxLen":
      return !!lengthKeyOf(type);
    case "unique":
      return membersOf(type).every(({ kind }) => kind === "array" || kind === "tuple" || kind === "set");
    case "matches":
    case "email":
    case "uuid":
    case "url":
      return allAre(type, "string");
    case "oneOf":
    case "ne":
      return isScalar(type);
    default:
      return allAre(type, "number");
  }
}

export function inlineRule(rule: Rule | undefined, type: TypeNode): Rule | undefined {
  return rule && canInline(rule, type) ? rule : undefined;
}
