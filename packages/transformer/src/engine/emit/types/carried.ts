import { mayBeAbsent } from "../../model/json/left-out.js";
import type { Property } from "../../model/types/nodes.js";
import { membersOf } from "../../model/types/queries.js";
import { readKey } from "../access.js";
import type { Code } from "../function-builder.js";
import type { Scope } from "../scope.js";

/** Whether a property is left out while it holds a function, as `label?: string | (() => string)` is. */
export function mayHoldFunction(property: Property): boolean {
  return mayBeAbsent(property) && membersOf(property.type).some(({ kind }) => kind === "function");
}

/** The value of a plain object's property, as JSON sees it. */
export function carriedValue(scope: Scope, object: Code, property: Property): string {
  const value = readKey(scope, object, property.name);
  return mayHoldFunction(property) ? `${scope.rt}.unlessFunction(${value})` : value;
}
