import { rank, ties, type Branch } from "../check/branches.js";
import { keep } from "../construct/protocol.js";
import { attach, FAILED, type Key } from "../errors/faults.js";
import { wrong, type Attempt, type Reader, type Reading } from "./reading.js";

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
 * Reads the branch of a union that fits. With `exact`, for classes, a branch that has fewer of the data's keys is
 * never a fallback: a `Ring` with one bad value must not come back as a `Circle`.
 */
export function readBranches(
  data: unknown,
  reading: Reading,
  key: Key,
  depth: number,
  expected: string,
  branches: readonly Branch<Reader>[],
  exact?: boolean,
): unknown {
  const ranked = rank(data, branches);
  let closest: Attempt | undefined;
  for (let index = 0; index < ranked.length; index++) {
    const tied = ties(ranked[index], ranked[0]);
    if (!tied && (exact || !ranked[index].complete)) break;
    const result = attempt(ranked[index].run, data, reading, depth);
    if (!result.faults) return result.value;
    if (!reading.maxDepth) return report(reading, key, result);
    if (!closest?.faults || (tied && result.faults.count < closest.faults.count)) closest = result;
  }
  return closest ? report(reading, key, closest) : wrong(reading, key, expected, data);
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
  const own = attempt(readOwn, data, reading, depth);
  return own.faults ? report(reading, key, input ?? own) : keep(own.value);
}
