import { append, attach, mismatch } from "../errors/faults.js";
import type { Fault, Faults, Key } from "../types/faults.js";
import { isPlausible, rank, ties, unknownTag, type Branch } from "./branches.js";
import { descend, newWalk, type Check, type Walk } from "./walk.js";

/** Passes a value that fits any branch. Otherwise it reports the faults of the branch that was meant. */
export function checkBranches(
  value: unknown,
  key: Key,
  faults: Faults,
  walk: Walk = newWalk(),
  expected: string,
  branches: readonly Branch<Check>[],
): Faults {
  const ranked = rank(value, branches);
  let closest: Fault | undefined;
  for (let index = 0; index < ranked.length; index++) {
    const found = descend(ranked[index].run, value, key, undefined, walk);
    if (!found) return faults;
    const likeliest = isPlausible(ranked[index]) && ties(ranked[index], ranked[0]);
    if (likeliest && (!closest || found.count < closest.count)) closest = found;
  }
  const wrongTag = ranked[0]?.complete ? undefined : unknownTag(value, branches);
  if (wrongTag) return attach(faults, key, wrongTag);
  return closest ? append(faults, closest) : mismatch(faults, key, expected, value);
}
