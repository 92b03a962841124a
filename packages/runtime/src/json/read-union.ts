import { isPlausible, rank, ties, type Branch, type Ranked } from "../check/branches.js";
import { keep } from "../construct/protocol.js";
import { attach, FAILED } from "../errors/faults.js";
import type { Key } from "../types/faults.js";
import type { Attempt, Reader, Reading } from "../types/reading.js";
import { findObjection } from "./dropped-values.js";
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

/**
 * Reads the branch that fits, of a union with a class in it. One that has fewer of the data's keys is no fallback, as it would drop the
 * others: a `Ring` with one bad value must not come back as a `Circle`.
 */
export function readBranches(
  data: unknown,
  reading: Reading,
  key: Key,
  depth: number,
  expected: string,
  branches: readonly Branch<Reader>[],
): unknown {
  let meant: Ranked<Reader> | undefined;
  let closest: Attempt | undefined;
  for (const branch of rank(data, branches).filter(isPlausible)) {
    if (meant ? !ties(branch, meant) : closest && !branch.complete) break;
    const result = attempt(branch.run, data, reading, depth);
    if (!result.faults) return result.value;
    if (!reading.maxDepth) return report(reading, key, result);
    if (!closest?.faults || result.faults.count < closest.faults.count) closest = result;
    if (!branch.open) meant = branch;
  }
  return closest ? report(reading, key, closest) : wrong(reading, key, expected, data);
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
  let meant: Ranked<Reader> | undefined;
  let closest: Attempt | undefined;
  let objection: Attempt | undefined;
  for (const branch of rank(data, branches).filter(isPlausible)) {
    const competes = meant ? ties(branch, meant) : !closest || branch.complete;
    if (!competes && !branch.complete) break;
    const result = attempt(branch.run, data, reading, depth);
    if (!result.faults) {
      const others = branches.filter(([run]) => run !== branch.run);
      const against = findObjection(data, result.value, others, (run) => attempt(run, data, reading, depth), reading);
      if (!against) return result.value;
      if (!reading.maxDepth) return report(reading, key, against);
      objection ??= against;
      continue;
    }
    if (!reading.maxDepth) return report(reading, key, result);
    if (!competes) continue;
    if (!closest?.faults || result.faults.count < closest.faults.count) closest = result;
    if (!branch.open) meant = branch;
  }
  const refusal = objection ?? closest;
  return refusal ? report(reading, key, refusal) : wrong(reading, key, expected, data);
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
  const input = readInput && attempt(readInput, data, reading, depth);
  if (input && !input.faults) return input.value;
  if (input && !reading.maxDepth) return report(reading, key, input);
  const own = attempt(readOwn, data, reading, depth);
  return own.faults ? report(reading, key, input ?? own) : keep(own.value);
}
