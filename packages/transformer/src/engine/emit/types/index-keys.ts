import { isWhole } from "../../model/types/queries.js";
import type { ObjectType, TypeNode } from "../../model/types/nodes.js";
import { quote } from "../../text/quote.js";
import type { Scope } from "../scope.js";
import { both, not, same, type Condition } from "./condition.js";
import { testOf } from "./test.js";

/** Whether the key in `name` falls under an index signature; `undefined` if every key does. */
export function indexedKey(scope: Scope, { properties }: ObjectType, key: TypeNode): Condition | undefined {
  const undeclared = properties.filter(({ symbol }) => !symbol).map(({ name }) => not(same("name", quote(name))));
  const isAny = isWhole(key, "string");
  const tested = key.kind === "primitive" ? `${scope.rt}.numberKey(name)` : "(name as any)";
  const conditions = isAny ? undeclared : [...undeclared, testOf(scope, key, tested)];
  return conditions.length > 0 ? both(conditions) : undefined;
}
