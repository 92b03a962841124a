// The state is apart from that of `equals`, which a `compareTo` may call on the very pair that it is ordering.
import { assume, noAssumptions, retract, SHALLOW, type Assumptions } from "./assumptions.js";

let depth = 0;
let assumptions: Assumptions | undefined;

/** Starts ordering two objects. On `false` they count as tied, and `leaveOrder` must not be called. */
export function enterOrder(a: object, b: object): boolean {
  if ((depth >= SHALLOW || assumptions) && !assume((assumptions ??= noAssumptions()), a, b, depth)) return false;
  depth++;
  return true;
}

export function leaveOrder(result: number): void {
  depth--;
  if (!assumptions) return;
  if (depth === 0) assumptions = undefined;
  else if (result !== 0) retract(assumptions, depth);
}
