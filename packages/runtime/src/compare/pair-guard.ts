import { assume, noAssumptions, retract, SHALLOW, type Assumptions } from "./assumptions.js";

let depth = 0;
let assumptions: Assumptions | undefined;

/** Starts comparing two objects. On `false` they count as equal, and `leavePair` must not be called. */
export function enterPair(a: object, b: object): boolean {
  if (a === b) return false;
  if ((depth >= SHALLOW || assumptions) && !assume((assumptions ??= noAssumptions()), a, b, depth)) return false;
  depth++;
  return true;
}

export function leavePair(same: boolean | undefined): void {
  depth--;
  if (!assumptions) return;
  if (depth === 0) assumptions = undefined;
  else if (!same) retract(assumptions, depth);
}
