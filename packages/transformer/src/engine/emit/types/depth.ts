import { holdsOrRecurs, isCollection, membersOf } from "../../model/queries.js";
import { formOf } from "../../model/json-forms.js";
import type { TypeNode } from "../../model/types.js";

/** Whether the type alone sets no bound on how deep its JSON goes. */
export const isUnbounded = holdsOrRecurs(
  (type) => type.kind === "class" || formOf(type) === "any" || formOf(type) === "codec",
);

/** The runtime's limit. Generated code has it as a literal, which spares each call a look into another module. */
export const MAX_DEPTH = 1000;

/** Deeper data is left to the full reader, which knows the limit and watches the stack. */
export const QUICK_DEPTH = 64;

export const ELEMENT_DEPTH = "depth + 1";

/** A collection that is a property's value is not a level of nesting. */
export function propertyDepth(type: TypeNode): string {
  return membersOf(type).every(isCollection) ? "depth" : ELEMENT_DEPTH;
}
