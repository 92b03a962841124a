import { rank, type Branch } from "../check/branches.js";
import { descend, newWalk, type Check, type Walk } from "../check/walk.js";
import { nestingError } from "../errors/limits.js";
import { merge } from "./merge.js";

/** What the outermost union being written has worked out. Without it each level would redo all that is below it. */
interface Writing {
  readonly walk: Walk;
  /** The JSON of the values that fit several branches, with the functions of those branches. */
  readonly merged: Map<unknown, { readonly runs: readonly Check[]; readonly json: unknown }[]>;
}

let writing: Writing | undefined;

/** The functions of the branches that a value fits, best first. */
function fittingBranches(value: unknown, where: string, branches: readonly Branch<Check>[], walk: Walk): Check[] {
  const runs = rank(value, branches).flatMap(({ complete, run }) => (complete ? [run] : []));
  const fitting = runs.length === 1 ? runs : runs.filter((run) => !descend(run, value, undefined, undefined, walk));
  if (walk.limited) throw nestingError(where);
  return fitting;
}

/**
 * Calls `write` with the index of each branch that a value fits, and merges the results. The index is -1 if none
 * fits. `where` names the union.
 */
export function writeBranch(
  value: unknown,
  where: string,
  branches: readonly Branch<Check>[],
  write: (index: number) => unknown,
): unknown {
  const outer = writing;
  try {
    const { walk, merged } = (writing ??= { walk: newWalk(), merged: new Map() } as Writing);
    const runs = fittingBranches(value, where, branches, walk);
    const indexOf = (fitting: Check): number => branches.findIndex(([run]) => run === fitting);
    if (runs.length <= 1) return write(indexOf(runs[0]));

    const earlier = merged.get(value) ?? [];
    const known = earlier.find(
      (each) => each.runs.length === runs.length && each.runs.every((run) => runs.includes(run)),
    );
    if (known) return known.json;
    let json = write(indexOf(runs[0]));
    for (const run of runs.slice(1)) json = merge(json, write(indexOf(run)));
    merged.set(value, [...earlier, { runs, json }]);
    return json;
  } finally {
    writing = outer;
  }
}
