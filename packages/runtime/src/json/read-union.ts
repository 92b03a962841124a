import { isPlausible, isRuledOut, names, rank, tagIn, ties, unknownTag } from "../check/branches.js";
import type { Branch, Ranked, ReadTag } from "../check/branches.js";
import { keep } from "../construct/protocol.js";
import { attach, FAILED } from "../errors/faults.js";
import type { Key } from "../types/faults.js";
import type { Attempt, Reader, Reading } from "../types/reading.js";
import { areKeptKeys, findObjection } from "./dropped-values.js";
import { isMergeable, merge } from "./merge.js";
import { coerceTag } from "./read-scalars.js";
import { wrong } from "./reading.js";

/** Reads without reporting. An object is read once for each reader, so nested attempts do not multiply. */
function attempt(read: Reader, data: unknown, reading: Reading, depth: number): Attempt {
  const attempts = (reading.attempts ??= new Map());
  let results = attempts.get(read) as Map<unknown, Attempt> | undefined;
  if (!results) attempts.set(read, (results = new Map()));
  let result = results.get(data);
  if (!result) {
    const outer = reading.faults;
    reading.faults = undefined;
    result = { value: read(data, reading, undefined, depth), faults: reading.faults };
    reading.faults = outer;
    if (typeof data === "object") results.set(data, result);
  }
  return result;
}

function report(reading: Reading, key: Key, { faults }: Attempt): never {
  reading.faults = attach(reading.faults, key, faults);
  return FAILED;
}

/** One value being read as a union. */
interface Choice {
  readonly data: unknown;
  readonly reading: Reading;
  readonly key: Key;
  readonly depth: number;
  readonly branches: readonly Branch<Reader>[];
  readonly readTag: ReadTag | undefined;
  readonly ranked: readonly Ranked<Reader>[];
}

function choiceOf(
  data: unknown,
  reading: Reading,
  key: Key,
  depth: number,
  branches: readonly Branch<Reader>[],
): Choice {
  const readTag: ReadTag | undefined = reading.coerce ? (given, tags) => coerceTag(given, reading, tags) : undefined;
  const ranked = rank(data, branches, readTag).filter(isPlausible);
  return { data, reading, key, depth, branches, readTag, ranked: reading.rehearsal?.rerank(ranked) ?? ranked };
}

/** Adds to what one branch has read the keys that the later branches name, if the data fits those too. */
function withOtherKeys({ data, reading, key, depth, ranked }: Choice, chosen: Ranked<Reader>, value: unknown): unknown {
  for (let index = ranked.indexOf(chosen) + 1; ranked[index]?.complete && isMergeable(value); index++) {
    const other = attempt(ranked[index].run, data, reading, depth);
    if (!reading.maxDepth) return report(reading, key, other);
    if (!other.faults) value = merge(value, other.value);
  }
  return value;
}

const lenientReadings = /* @__PURE__ */ new WeakMap<Reading, Reading>();

/**
 * Under `unknownKeys: "reject"`, each branch refuses the keys of the others. Gives the value if every key that
 * `refusal` reports is one that another fitting branch keeps.
 */
function withKeysOfAll({ data, reading, depth, ranked }: Choice, refusal: Attempt): unknown {
  let lenient = lenientReadings.get(reading);
  if (!lenient) lenientReadings.set(reading, (lenient = { ...reading, rejectUnknown: false, attempts: new Map() }));
  let value: unknown;
  for (const { run, complete } of ranked) {
    const result = complete ? attempt(run, data, lenient, depth) : undefined;
    if (result && !result.faults) value = value === undefined ? result.value : merge(value, result.value);
  }
  return areKeptKeys(refusal.faults, value) ? value : undefined;
}

/** Ends the reading of a value that no branch has taken. `isMeant` says that `refusal` is more telling than a wrong tag. */
function refuse(choice: Choice, expected: string, refusal: Attempt | undefined, isMeant: boolean): unknown {
  const { data, reading, key, branches, readTag, ranked } = choice;
  const mayMerge = reading.rejectUnknown && ranked[1]?.complete && areKeptKeys(refusal?.faults, data);
  const value = refusal && mayMerge ? withKeysOfAll(choice, refusal) : undefined;
  if (value !== undefined) return value;
  const faults = (isMeant ? undefined : unknownTag(data, branches, readTag)) ?? refusal?.faults;
  return faults ? report(reading, key, { value, faults }) : wrong(reading, key, expected, data);
}

/** Whether `branch` takes any value where `meant` has its exact tag. */
function hasWiderTag({ branches }: Choice, branch: Ranked<Reader>, meant: Ranked<Reader>): boolean {
  const [wider, exact] = [branch, meant].map(({ run }) => branches.find(([each]) => each === run) as Branch<Reader>);
  return meant.tagged && wider[3] === undefined && names(wider, exact[3] as string | 0);
}

/**
 * Reads the branch that fits, of a union with a class in it. One that has fewer of the data's keys is no fallback, as
 * it would drop the others: a `Ring` with one bad value must not come back as a `Circle`. One with a wider tag is.
 */
export function readBranches(
  data: unknown,
  reading: Reading,
  key: Key,
  depth: number,
  expected: string,
  branches: readonly Branch<Reader>[],
): unknown {
  const choice = choiceOf(data, reading, key, depth, branches);
  let meant: Ranked<Reader> | undefined;
  let closest: Attempt | undefined;
  for (const branch of choice.ranked) {
    const competes = meant ? ties(branch, meant) : !closest || branch.complete;
    if (!competes && !(meant && branch.complete && hasWiderTag(choice, branch, meant))) continue;
    const result = attempt(branch.run, data, reading, depth);
    if (!result.faults) return withOtherKeys(choice, branch, result.value);
    if (!reading.maxDepth) return report(reading, key, result);
    if (!competes) continue;
    if (!closest?.faults || result.faults.count < closest.faults.count) closest = result;
    if (!branch.open && !meant?.tagged) meant = branch;
  }
  return refuse(choice, expected, closest, choice.ranked[0]?.complete);
}

/** The attempt of another branch that refuses a value which `result` has dropped. */
function objectionTo(
  { data, reading, depth, branches, readTag }: Choice,
  run: Reader,
  result: unknown,
): Attempt | undefined {
  // A branch whose tag the data does not have has a say only if the tag itself is dropped.
  const hasSay = (other: Branch<Reader>): boolean =>
    other[0] !== run && (!isRuledOut(data, other, readTag) || tagIn(result, other[3]) === undefined);
  return findObjection(data, result, branches.filter(hasSay), (other) => attempt(other, data, reading, depth), reading);
}

/**
 * The same for plain objects, where any member that fits will do, as it does for the compiler. The exception is one
 * that would drop a value which another member names and refuses.
 */
export function readPlainBranches(
  data: unknown,
  reading: Reading,
  key: Key,
  depth: number,
  expected: string,
  branches: readonly Branch<Reader>[],
): unknown {
  const choice = choiceOf(data, reading, key, depth, branches);
  let meant: Ranked<Reader> | undefined;
  let closest: Attempt | undefined;
  let objection: Attempt | undefined;
  for (const branch of choice.ranked) {
    const competes = meant ? ties(branch, meant) : !closest || branch.complete;
    if (!competes && !branch.complete) break;
    const result = attempt(branch.run, data, reading, depth);
    if (!result.faults) {
      const against = objectionTo(choice, branch.run, result.value);
      if (!against) return withOtherKeys(choice, branch, result.value);
      if (!reading.maxDepth) return report(reading, key, against);
      objection ??= against;
      continue;
    }
    if (!reading.maxDepth) return report(reading, key, result);
    if (!competes) continue;
    if (!closest?.faults || result.faults.count < closest.faults.count) closest = result;
    if (!branch.open) meant = branch;
  }
  return refuse(choice, expected, objection ?? closest, !objection && choice.ranked[0]?.complete);
}

/** Reads what a field's converter takes, or else the field's own type, which then skips the converter. */
export function readConvertible(
  data: unknown,
  reading: Reading,
  key: Key,
  depth: number,
  readInput: Reader | undefined,
  readOwn: Reader,
): unknown {
  if (data === undefined) return (readInput ?? readOwn)(data, reading, key, depth);
  const outer = reading.converts;
  reading.converts = !!readInput;
  const input = readInput && attempt(readInput, data, reading, depth);
  const isSettled = input && (!input.faults || !reading.maxDepth);
  const result = isSettled ? input : attempt(readOwn, data, reading, depth);
  reading.converts = outer;
  if (result.faults) return report(reading, key, input ?? result);
  return isSettled ? result.value : keep(result.value);
}
