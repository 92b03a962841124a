import { addFault, append } from "../errors/faults.js";
import { isStackOverflow, MAX_DEPTH, TOO_DEEP } from "../errors/limits.js";
import type { Fault, Faults, Key } from "../types/faults.js";

export type Check = (value: unknown, key: Key, faults: Faults, walk?: Walk) => Faults;

type Verdicts = Map<unknown, Faults>;

/** The state of checking one value against a recursive type or an untagged union. */
export interface Walk {
  depth: number;
  readonly verdicts: Map<Check, Verdicts>;
  /** Passes that lean on a value still being checked, and are void if that one fails. */
  readonly provisional: [Verdicts, unknown][];
  cyclic: boolean;
  /** Whether some value lay too deep to be checked. */
  limited: boolean;
}

export function newWalk(): Walk {
  return { depth: 0, verdicts: new Map(), provisional: [], cyclic: false, limited: false };
}

function limitFault(walk: Walk): Fault {
  walk.limited = true;
  return addFault(undefined, undefined, { code: "limit", text: TOO_DEEP });
}

/**
 * Checks a value once however often it is reached, which ends cycles and keeps nested unions from multiplying.
 */
export function descend(check: Check, value: unknown, key?: Key, faults?: Faults, walk = newWalk()): Faults {
  if (typeof value !== "object" || value === null) return check(value, key, faults, walk);
  let verdicts = walk.verdicts.get(check);
  if (!verdicts) walk.verdicts.set(check, (verdicts = new Map()));
  let verdict = verdicts.get(value);
  if (verdict || verdicts.has(value)) {
    walk.cyclic ||= !verdict;
  } else if (walk.depth >= MAX_DEPTH) {
    verdict = limitFault(walk);
  } else {
    const mark = walk.provisional.length;
    verdicts.set(value, undefined);
    walk.depth++;
    try {
      verdict = check(value, undefined, undefined, walk);
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      verdict = limitFault(walk);
    }
    walk.depth--;
    if (verdict) refute(walk, mark, verdicts, value, verdict);
    else if (walk.cyclic) walk.provisional.push([verdicts, value]);
  }
  return verdict ? append(faults, { ...verdict, key }) : faults;
}

function refute(walk: Walk, mark: number, verdicts: Verdicts, value: unknown, verdict: Fault): void {
  verdicts.set(value, verdict);
  for (const [passed, object] of walk.provisional.splice(mark)) passed.delete(object);
}
