// Joins what a reader has made of an outline with the values that stay.
import { isMap, put } from "../check/builtins.js";
import { emptyLike } from "../compare/kind.js";
import { isKept, keep } from "../construct/protocol.js";
import { FAILED } from "../errors/faults.js";
import { entriesOf, isScalar, removes, type Change, type Entries, type Merge } from "./changes.js";

function holdsValues({ current, changes }: Merge): boolean {
  const isHeld = (change: Change): boolean =>
    change.kind === "nested" || (change.kind === "merge" && holdsValues(change));
  const stays = [...(current ?? [])].some(([key, [, value]]) => !changes.has(key) && !isScalar(value));
  return stays || [...changes.values()].some(isHeld);
}

function joinEntries({ changes }: Merge, current: Entries, read: Entries): (readonly [unknown, unknown])[] {
  const joined: (readonly [unknown, unknown])[] = [];
  for (const [name, entry] of current) {
    const [change, fresh] = [changes.get(name), read.get(name)];
    if (removes(change)) continue;
    // A key that the type does not name has not been read, and stays as it is.
    if (!fresh || (!change && !isScalar(entry[1]))) joined.push(entry);
    else joined.push(change ? [fresh[0], merged(change, fresh[1])] : fresh);
  }
  for (const [name, [key, value]] of read) {
    const change = changes.get(name);
    if (change && !current.has(name)) joined.push([key, merged(change, value)]);
  }
  return joined;
}

/** The value that a change results in. `read` is what the reader made of its outline. */
export function merged(change: Change, read: unknown): unknown {
  if (change.kind === "nested") return change.result;
  if (change.kind !== "merge" || !change.current) return read;
  if (isKept(read)) return keep(merged(change, read.value));
  const entries = entriesOf(read);
  // A union has taken the object for an instance, into which the values that stay cannot be put back.
  if (!entries) return holdsValues(change) ? FAILED : read;
  const joined = joinEntries(change, change.current, entries);
  if (isMap(read)) return joined.reduce((map, [key, value]) => map.set(key, value), emptyLike(read));
  const object = {};
  for (const [key, value] of joined) put(object, String(key), value);
  return object;
}
