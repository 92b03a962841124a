// The ways in which a migration may change what a class does. Each is off unless `--allow` names it.
import type { Node } from "ts-morph";
import { type Planning, refuse, type Remark, remark } from "./plan.js";

export const ALLOWANCES = {
  types: "hold a property to its declared type where no decorator did",
  "unknown-keys": "drop the keys that a class does not declare, where no whitelist did",
  transform: "give a handler defaults and converted values, where its pipe has no `transform`",
  queries: "read a query or a route's parameters as AttrsPipe does, which converts strings",
  partials: "turn PartialType into partial, which takes no null and gives no default",
  imports: "check a request that nothing checked, as its class was imported as a type only",
  rules: "use the runtime's email, uuid, url, minLen and maxLen, which judge rare values otherwise",
} as const;

export type Allowance = keyof typeof ALLOWANCES;

/** The report's line for a change of behaviour. Unless the change is allowed, the class is left alone. */
export function differ(
  { allowed }: Pick<Planning, "allowed">,
  allowance: Allowance,
  node: Node,
  change: string,
): Remark {
  if (!allowed.has(allowance)) refuse(node, `${change}. Pass --allow ${allowance} to accept that`);
  return remark(node, `${change} (--allow ${allowance})`);
}
