// An optional property that JSON can never hold, such as a callback, is left out. The rest of its object is carried.
import type { ObjectType, Property, TypeNode } from "../types/nodes.js";
import { UNKNOWN } from "../types/nodes.js";
import { admits, childrenOf, isWhole, membersOf, reachable } from "../types/queries.js";
import { primitiveType } from "../types/unions.js";
import { formOf } from "./forms.js";

export function mayBeAbsent({ type }: Property): boolean {
  return admits(type, undefined);
}

/** A type that has no JSON form in itself, whatever is inside it. */
export function isFormless(type: TypeNode): boolean {
  if (type.kind === "class") return type.annotated && type.json === false;
  return type.kind !== "union" && type.kind !== "nullable" && membersOf(type).length > 0 && formOf(type) === "none";
}

function lacksForm(type: TypeNode, known: (part: TypeNode) => boolean): boolean {
  // These have no form of their own, yet JSON data can be of them. Such data is refused, and not dropped.
  if (type.kind === "all") return type.parts.some(known);
  if (type.kind === "object" && type.properties.some(({ symbol, name }) => symbol && name === "iterator")) return false;
  if (isFormless(type)) return true;
  switch (type.kind) {
    case "nullable":
      return !type.null && known(type.inner);
    case "union":
      return type.members.every(known);
    case "array":
    case "set":
    case "map":
      return childrenOf(type).some(known);
    case "tuple":
      return [...type.leading.slice(0, type.required), ...type.trailing].some(known);
    case "object":
      if (formOf(type) === "codec") return false;
      if (type.properties.length === 0) return type.indexes.length > 0 && childrenOf(type).every(known);
      return type.properties.some((each) => !mayBeAbsent(each) && known(each.type));
    default:
      return false;
  }
}

const answers = new WeakMap<TypeNode, boolean>();

/** Whether JSON can hold no value of a type, apart from an empty collection. */
function hasNoForm(root: TypeNode): boolean {
  if (!answers.has(root)) {
    const open = [...reachable(root, (each) => childrenOf(each).filter((part) => !answers.has(part)))].reverse();
    for (const each of open) answers.set(each, false);
    // Types hold each other, so the answers spread until none changes.
    for (let changed = true; changed;) {
      changed = false;
      for (const each of open)
        if (!answers.get(each) && lacksForm(each, (part) => !!answers.get(part))) answers.set(each, (changed = true));
    }
  }
  return !!answers.get(root);
}

/** Whether JSON holds a property of a plain object, or must. */
export function isCarried(property: Property): boolean {
  return !mayBeAbsent(property) || !(property.symbol || hasNoForm(property.type));
}

/** An object type with the index signatures that JSON goes by. The bound of a type parameter takes any other key. */
export function withRest(type: ObjectType): ObjectType {
  if (!type.keepsRest || type.indexes.some(({ key }) => isWhole(key, "string"))) return type;
  // It comes first, so that a narrower signature has the last word on its keys.
  return { ...type, indexes: [{ key: primitiveType("string"), value: UNKNOWN }, ...type.indexes] };
}
