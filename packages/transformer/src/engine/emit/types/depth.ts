import type { ClassShape } from "../../model/classes/class-model.js";
import { formOf } from "../../model/json/forms.js";
import type { TypeNode } from "../../model/types/nodes.js";
import { holdsOrRecurs, isCollection, membersOf } from "../../model/types/queries.js";
import { lazily, type Code } from "../function-builder.js";

/** Whether the type alone sets no bound on how deep its JSON goes. */
export const isUnbounded = holdsOrRecurs(
  (type) =>
    type.kind === "class" ||
    (type.kind === "object" && !!type.keepsRest) ||
    formOf(type) === "any" ||
    formOf(type) === "codec",
);

/** Whether the JSON that a class is read from can go on below it, so that its readers must know how deep they are. */
export function nestsBelow({ fields }: ClassShape): boolean {
  return fields.some(
    ({ readFromJson, type, input }) => readFromJson && (isUnbounded(type) || (input && isUnbounded(input))),
  );
}

/** The runtime's limit. Generated code has it as a literal, which spares each call a look into another module. */
export const MAX_DEPTH = 1000;

export function elementDepth(depth: Code): Code {
  return lazily(() => `${depth} + 1`);
}

/** A collection that is a property's value is not a level of nesting. */
export function propertyDepth(depth: Code, type: TypeNode): Code {
  return membersOf(type).every(isCollection) ? depth : elementDepth(depth);
}
