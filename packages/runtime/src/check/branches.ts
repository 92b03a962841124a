import { own } from "./builtins.js";

/** A member of a union that no tag tells from the others: its function, its required keys and its other keys. */
export type Branch<Run> = readonly [run: Run, required?: readonly string[], optional?: readonly string[]];

export interface Ranked<Run> {
  readonly run: Run;
  /** Whether the value has every required key. */
  readonly complete: boolean;
  /** How many of the branch's keys the value has. */
  readonly matched: number;
}

function countPresent(value: unknown, keys: readonly string[]): number {
  let count = 0;
  for (const key of keys) if (own(value as object, key) !== undefined) count++;
  return count;
}

/** The branches that a value may have been meant for, likeliest first. */
export function rank<Run>(value: unknown, branches: readonly Branch<Run>[]): Ranked<Run>[] {
  const ranked = branches.map(([run, required = [], optional = []]) => {
    const present = countPresent(value, required);
    return { run, complete: present === required.length, matched: present + countPresent(value, optional) };
  });
  return ranked
    .filter(({ complete, matched }) => complete || matched > 0)
    .sort((a, b) => Number(b.complete) - Number(a.complete) || b.matched - a.matched);
}

export function ties(a: Ranked<unknown>, b: Ranked<unknown>): boolean {
  return a.complete === b.complete && a.matched === b.matched;
}
