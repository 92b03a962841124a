import { append, mismatch } from "../errors/faults.js";
import { nestingError } from "../errors/limits.js";
import type { Fault, Faults, Key } from "../types/faults.js";
import { isPlausible, rank, ties, type Branch, type Ranked } from "./branches.js";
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
  return closest ? append(faults, closest) : mismatch(faults, key, expected, value);
}

/** The verdicts of the outermost union being written. Without them each level would check all below it again. */
let writing: Walk | undefined;

/** Calls `write` with the index of the branch that a value fits best, or -1. `where` names the union. */
export function writeBranch(
  value: unknown,
  where: string,
  branches: readonly Branch<Check>[],
  write: (index: number) => unknown,
): unknown {
  const outer = writing;
  try {
    return write(pickBranch(value, where, branches, (writing ??= newWalk())));
  } finally {
    writing = outer;
  }
}

function pickBranch(value: unknown, where: string, branches: readonly Branch<Check>[], walk: Walk): number {
  const ranked = rank(value, branches).filter(({ complete }) => complete);
  const fits = ({ run }: Ranked<Check>): boolean => !descend(run, value, undefined, undefined, walk);
  const best = ranked.length === 1 ? ranked[0] : ranked.find(fits);
  if (walk.limited) throw nestingError(where);
  return branches.findIndex(([run]) => run === best?.run);
}
