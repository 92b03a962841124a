// What JSON holds inside a type, and the way to each part.
import type { ShapeLookup } from "../classes/class-model.js";
import type { TypeNode } from "../types/nodes.js";
import { childrenOf, isCollection, reachable } from "../types/queries.js";
import { carriedFields, formOf } from "./forms.js";
import { isCarried, mayBeAbsent } from "./left-out.js";

export type Direction = "read" | "write";

export interface JsonPart {
  readonly type: TypeNode;
  /** What it adds to a path. */
  readonly step: string;
  /** `optional` is an optional property of a plain object, and `sometimes` any other part that data need not have. */
  readonly presence: "always" | "sometimes" | "optional";
}

/** What is inside a codec's class is the codec's business. */
export function jsonPartsOf(type: TypeNode, direction: Direction, shapeOf: ShapeLookup): JsonPart[] {
  if (formOf(type) === "codec") return [];
  if (type.kind === "class")
    return carriedFields(type, direction === "read" ? "readFromJson" : "writtenToJson", shapeOf).map((field) => ({
      type: field.type,
      step: `.${field.name}`,
      presence: "always",
    }));
  const sometimes = (part: TypeNode, step: string): JsonPart => ({ type: part, step, presence: "sometimes" });
  if (type.kind !== "object") return childrenOf(type).map((part) => sometimes(part, isCollection(type) ? "[]" : ""));
  return [
    ...type.properties.filter(isCarried).map((each): JsonPart => {
      return { type: each.type, step: `.${each.name}`, presence: mayBeAbsent(each) ? "optional" : "always" };
    }),
    ...type.indexes.map(({ value }) => sometimes(value, "[]")),
  ];
}

/** A type and the types inside it that JSON holds. */
export function carriedTypes(type: TypeNode, direction: Direction, shapeOf: ShapeLookup): Set<TypeNode> {
  return reachable(type, (each) => jsonPartsOf(each, direction, shapeOf).map((part) => part.type));
}

/** The same, through the parts that `follows` allows, each with the shortest path to it. */
export function pathsIn(
  root: TypeNode,
  direction: Direction,
  shapeOf: ShapeLookup,
  follows: (part: JsonPart) => boolean,
): Map<TypeNode, string> {
  const paths = new Map([[root, ""]]);
  for (const [type, path] of paths)
    for (const part of jsonPartsOf(type, direction, shapeOf))
      if (follows(part) && !paths.has(part.type)) paths.set(part.type, path + part.step);
  return paths;
}
