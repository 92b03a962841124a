import { own } from "./builtins.js";

/**
 * A member of a union that no tag tells from the others: its function, its required keys and its other keys. `true`
 * stands for the other keys of a member that takes any key.
 */
export type Branch<Run> = readonly [run: Run, required?: readonly string[], optional?: readonly string[] | true];

export interface Ranked<Run> {
  readonly run: Run;
  /** Whether the value has every required key. */
  readonly complete: boolean;
  /** How many of the branch's keys the value has. */
  readonly matched: number;
  /** Whether the branch takes any key, so that matching says nothing of what was meant. */
  readonly open: boolean;
}

function countPresent(value: unknown, keys: readonly string[]): number {
  let count = 0;
  for (const key of keys) if (own(value as object, key) !== undefined) count++;
  return count;
}

/** The branches of a union, with the one that a value was most likely meant for first. */
export function rank<Run>(value: unknown, branches: readonly Branch<Run>[]): Ranked<Run>[] {
  const ranked = branches.map(([run, required = [], optional = []]) => {
    const present = countPresent(value, required);
    const open = optional === true;
    const matched = open ? Object.keys(Object(value)).length : present + countPresent(value, optional);
    return { run, complete: present === required.length, matched, open };
  });
  return ranked.sort(
    (a, b) => Number(b.complete) - Number(a.complete) || b.matched - a.matched || Number(a.open) - Number(b.open),
  );
}

/** Whether anything speaks for a branch, so that its faults are worth reporting. */
export function isPlausible({ complete, matched }: Ranked<unknown>): boolean {
  return complete || matched > 0;
}

export function ties(a: Ranked<unknown>, b: Ranked<unknown>): boolean {
  return a.complete === b.complete && a.matched === b.matched;
}
