import { mismatch } from "../errors/faults.js";
import type { Faults } from "../types/faults.js";
import { own } from "./builtins.js";

/**
 * A member of a union that no tag tells from all the others: its function, its required keys and its other keys. `true`
 * stands for the other keys of a member that takes any key. It may have a tag that sets it apart from some of them.
 */
export type Branch<Run> = readonly [
  run: Run,
  required?: readonly string[],
  optional?: readonly string[] | true,
  tag?: string | 0,
  tagValues?: readonly unknown[],
];

/** Gives the value that a tag in the data stands for, which under `coerce` may be another. */
export type ReadTag = (given: unknown, tagValues: readonly unknown[]) => unknown;

export interface Ranked<Run> {
  readonly run: Run;
  /** Whether the value has every required key. */
  readonly complete: boolean;
  /** How many of the branch's keys the value has. */
  readonly matched: number;
  /** Whether the branch takes any key, so that matching says nothing of what was meant. */
  readonly open: boolean;
  /** Whether the value has the branch's tag. */
  readonly tagged: boolean;
}

function countPresent(value: unknown, keys: readonly string[]): number {
  let count = 0;
  for (const key of keys) if (own(value as object, key) !== undefined) count++;
  return count;
}

export function tagIn(value: unknown, key: string | 0 | undefined): unknown {
  return key === undefined ? undefined : own(value as object, String(key));
}

/** Whether a value's tag rules a branch out. */
export function isRuledOut(value: unknown, [, , , key, values = []]: Branch<unknown>, readTag?: ReadTag): boolean {
  const given = tagIn(value, key);
  return given !== undefined && !values.includes(readTag ? readTag(given, values) : given);
}

/** The branches that a value's tag allows, with the one that it was most likely meant for first. */
export function rank<Run>(value: unknown, branches: readonly Branch<Run>[], readTag?: ReadTag): Ranked<Run>[] {
  const allowed = branches.filter((branch) => !isRuledOut(value, branch, readTag));
  const ranked = allowed.map(([run, required = [], optional = [], tag]) => {
    const present = countPresent(value, required);
    const open = optional === true;
    const matched = open ? Object.keys(Object(value)).length : present + countPresent(value, optional);
    return { run, complete: present === required.length, matched, open, tagged: tagIn(value, tag) !== undefined };
  });
  return ranked.sort(
    (a, b) =>
      Number(b.complete) - Number(a.complete) ||
      b.matched - a.matched ||
      Number(b.tagged) - Number(a.tagged) ||
      Number(a.open) - Number(b.open),
  );
}

/** Whether a branch has a place for a key. A list has one for every index. */
export function names([, required = [], optional = []]: Branch<unknown>, key: string | 0): boolean {
  return key === 0 || optional === true || required.includes(key) || optional.includes(key);
}

function listTags(values: readonly unknown[]): string {
  const labels = [...new Set(values)].map((value) => JSON.stringify(value));
  let shown = Math.min(labels.length, 10);
  while (shown > 1 && labels.slice(0, shown).join(" | ").length > 180) shown--;
  const rest = labels.length > shown ? ` | … ${labels.length - shown} more` : "";
  return labels.slice(0, shown).join(" | ").slice(0, 180) + rest;
}

/** The fault of a value whose tag no branch takes, which lists the tags of them all. */
export function unknownTag(value: unknown, branches: readonly Branch<unknown>[], readTag?: ReadTag): Faults {
  const key = branches.find((branch) => isRuledOut(value, branch, readTag))?.[3];
  if (key === undefined) return undefined;
  const naming = branches.filter((branch) => names(branch, key));
  if (!naming.every((branch) => isRuledOut(value, branch, readTag))) return undefined;
  return mismatch(undefined, key, listTags(naming.flatMap((branch) => branch[4] ?? [])), tagIn(value, key));
}

/** Whether anything speaks for a branch, so that its faults are worth reporting. */
export function isPlausible({ complete, matched }: Ranked<unknown>): boolean {
  return complete || matched > 0;
}

export function ties(a: Ranked<unknown>, b: Ranked<unknown>): boolean {
  return a.complete === b.complete && a.matched === b.matched;
}
