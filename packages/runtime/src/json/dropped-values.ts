// Reading strips the keys that a member of a union does not name. That must not hide a bad value meant for another.
import type { Branch } from "../check/branches.js";
import { isMap, isSet, own } from "../check/builtins.js";
import { isPlain } from "../compare/kind.js";
import { isFull, listFaults } from "../errors/faults.js";
import type { Faults } from "../types/faults.js";
import type { Attempt, Reader, Reading } from "../types/reading.js";

function valueAt(holder: unknown, key: string | number): unknown {
  return typeof holder === "object" && holder !== null ? own(holder, String(key)) : undefined;
}

/** Whether a value has the keys of the data that it was read from, unlike an instance or a `Map`. */
function mirrorsData(value: unknown): boolean {
  return typeof value === "object" && value !== null && (Array.isArray(value) || isPlain(value));
}

/** The data's keys that have a fault at or under them. */
function faultyKeys(faults: Faults, until?: Faults): (string | number)[] {
  return listFaults(faults, until).flatMap((fault) => fault.key ?? faultyKeys(fault.inner, fault.until));
}

/** Whether any of the faults is in a part of the data that the result has lost. */
function isLost(faults: Faults, until: Faults, data: unknown, result: unknown, excused: readonly string[]): boolean {
  if (!mirrorsData(result)) return false;
  return listFaults(faults, until).some(({ key, leaf, inner, until: end }) => {
    if (key === undefined) return isLost(inner, end, data, result, excused);
    const [given, kept] = [valueAt(data, key), valueAt(result, key)];
    if (given === undefined || leaf?.code === "unknown-key" || excused.includes(String(key))) return false;
    return kept === undefined || isLost(inner, end, given, kept, []);
  });
}

function partAt(value: unknown, key: string | number): unknown {
  if (isMap(value))
    return value.get(key) ?? value.get(Number(key)) ?? (typeof key === "number" ? [...value][key] : undefined);
  if (isSet(value)) return [...value][key as number];
  return mirrorsData(value) ? valueAt(value, key) : undefined;
}

function areKeysOf(faults: Faults, until: Faults, value: unknown): boolean {
  return listFaults(faults, until).every(({ key, leaf, inner, until: end }) => {
    const kept = key === undefined ? value : partAt(value, key);
    return kept !== undefined && (inner ? areKeysOf(inner, end, kept) : leaf?.code === "unknown-key");
  });
}

/** Whether the faults are all about unknown keys that `value` has. A full list may lack some that it has not. */
export function areKeptKeys(faults: Faults, value: unknown): boolean {
  return !!faults && !isFull(faults, undefined) && areKeysOf(faults, undefined, value);
}

/** The attempt of another member that refuses a value which `result` has dropped, unless a third member takes it. */
export function findObjection(
  data: unknown,
  result: unknown,
  others: readonly Branch<Reader>[],
  read: (run: Reader) => Attempt,
  reading: Reading,
): Attempt | undefined {
  const attempts: Attempt[] = [];
  const excused: string[] = [];
  for (const [run, required = [], optional = []] of others) {
    const given = [...required, ...(optional === true ? [] : optional)].filter(
      (name) => valueAt(data, name) !== undefined,
    );
    const dropped = given.filter((name) => valueAt(result, name) === undefined);
    // A member that has been tried already may have failed further in, on something that is dropped there.
    if (dropped.length === 0 && !reading.attempts?.get(run)?.has(data)) continue;
    const attempt = read(run);
    if (!reading.maxDepth) return attempt;
    const faulty = faultyKeys(attempt.faults).map(String);
    excused.push(...dropped.filter((name) => !faulty.includes(name)));
    if (optional !== true) attempts.push(attempt);
  }
  return attempts.find(({ faults }) => isLost(faults, undefined, data, result, excused));
}
