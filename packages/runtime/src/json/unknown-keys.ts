import { hasOwn } from "../describe/annotated.js";
import { addFault, isFull } from "../errors/faults.js";
import type { Reading } from "../types/reading.js";

function simplify(key: string): string {
  return key.toLowerCase().replace(/[-_ ]/g, "");
}

/** Whether two keys differ only in case and separators, or in one short stretch, as after a slip of the fingers. */
function resembles(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  let same = 0;
  while (same < shorter && a[same] === b[same]) same++;
  for (let end = 1; same < shorter && a[a.length - end] === b[b.length - end]; end++) same++;
  const differing = Math.max(a.length, b.length) - same;
  return differing <= Math.min(2, same);
}

/** The value of an unknown key is left out of its issue, as the key may be a misspelt `password`. */
export function rejectUnknown(reading: Reading, data: object, known: readonly string[]): void {
  const mark = reading.faults;
  for (const key of Object.keys(data)) {
    if (known.includes(key)) continue;
    const simple = simplify(key);
    const meant =
      known.find((name) => simplify(name) === simple) ?? known.find((name) => resembles(simplify(name), simple));
    const text = `unknown key${meant === undefined ? "" : `, did you mean ${JSON.stringify(meant)}?`}`;
    reading.faults = addFault(reading.faults, key, { code: "unknown-key", text });
    if (isFull(reading.faults, mark)) break;
  }
}

/** For a plain object, whose required keys are those of what was read. */
export function rejectExtra(reading: Reading, data: object, read: object, optional: readonly string[] = []): void {
  // An index signature can make very many keys known, and searching a list for each would take quadratic time.
  const extra = Object.keys(data).filter((key) => !hasOwn(read, key) && !optional.includes(key));
  if (extra.length > 0)
    rejectUnknown(reading, Object.fromEntries(extra.map((key) => [key, true])), [...Object.keys(read), ...optional]);
}
