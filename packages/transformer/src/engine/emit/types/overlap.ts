// The unions whose members no test or tag tells apart, so that a check has to try them in turn.
import { holdsOrRecurs } from "../../model/types/queries.js";
import type { ObjectType, TypeNode } from "../../model/types/nodes.js";
import { plainVariant, planFor, untoldGroups } from "../../model/json/variants.js";
import { acceptsArrays, isShallow } from "./test.js";

/** Whether an object type can take a value that the first test hands to another member. */
function takesFrom(type: ObjectType, other: TypeNode): boolean {
  if (other.kind === "class" || acceptsArrays(type) || type.primitives.length > 0) return true;
  const isKeyed = other.kind === "map" || other.kind === "set";
  return isKeyed && type.properties.some(({ name, symbol }) => symbol || name in Map.prototype);
}

/** Whether the first test fails to set these members of a union apart. */
export function overlap(members: readonly TypeNode[]): boolean {
  // Only the kind of the other member matters, so one of each kind stands for the rest.
  const others = [...new Map(members.map((member) => [member.kind, member])).values()];
  const overlaps = (a: TypeNode): boolean =>
    a.kind === "all" || (a.kind === "object" && others.some((b) => takesFrom(a, b)));
  return members.length > 1 && members.some(overlaps);
}

function triesBranches(type: TypeNode): boolean {
  if (type.kind !== "union") return false;
  const deep = type.members.filter((member) => !isShallow(member));
  const objects = deep.filter(({ kind }) => kind === "object");
  const others = deep
    .filter(({ kind }) => kind !== "object")
    .map((each) => (each.kind === "class" ? each.name : each.kind.replace("tuple", "array")));
  const untold = objects.length > 1 && untoldGroups(planFor(objects.map(plainVariant))).length > 0;
  return untold || new Set(others).size < others.length || overlap(deep);
}

/** Whether a check must remember what it has seen. */
export const needsWalk = holdsOrRecurs(triesBranches);
