// Only a type's generated reader knows what the type wants. So the reader is first run on a draft, with nothing being
// constructed, and its faults say which guesses to change. The real reading then runs the user's code once.
import { recordOf } from "../describe/annotated.js";
import { listFaults } from "../errors/faults.js";
import { MAX_DEPTH, MAX_ISSUES } from "../errors/limits.js";
import { read, type Readable } from "../json/structure.js";
import type { Fault, Faults } from "../types/faults.js";
import type { Reading, Rehearsal } from "../types/reading.js";
import { dataOf, type Group, type Place, type Refusal } from "./draft.js";

/** Each takes time linear in the form, and changes all the refused guesses at once. Few forms need more than five. */
const MAX_REHEARSALS = 64;

/** Moves what was sent to the key that the reader asks for, if it is there under another spelling. */
export type Respell = (group: Group, key: string) => boolean;

const REHEARSAL: Rehearsal = {
  // A member that names more of the keys is tried first, as all that it lacks may be a checkbox that is not ticked.
  rerank(ranked) {
    const fuller = ranked.filter(({ complete, open, matched }) => !complete && !open && matched > ranked[0].matched);
    return fuller.length > 0 ? fuller : ranked;
  },
};

function startRehearsal(): Reading {
  let faults: Faults;
  return {
    get faults() {
      return faults;
    },
    // Readers stop at a hundred faults, and a rehearsal needs them all.
    set faults(list) {
      if (list && list.count >= MAX_ISSUES) (list as { count: number }).count = MAX_ISSUES - 1;
      faults = list;
    },
    get quick() {
      return false;
    },
    set quick(_) {},
    rehearsal: REHEARSAL,
    coerce: true,
    // This takes each reader off its straight path and into the runtime, which sees `rehearsal` and looks at no key.
    rejectUnknown: true,
    maxDepth: MAX_DEPTH,
    source: undefined,
  };
}

/** The key in the data of a fault that stands in `group`. A class's faults have the names of its fields. */
export function dataKeyOf({ key }: Fault, group: Partial<Fault>): string | undefined {
  if (key === undefined) return undefined;
  return (group.owner && recordOf(group.owner).fields.find(({ name }) => name === key)?.jsonName) ?? String(key);
}

function refusalOf(faults: Faults): Refusal {
  const root: Refusal = {};
  const pending: [Partial<Fault>, Refusal][] = [[{ inner: faults }, root]];
  for (let next; (next = pending.pop());) {
    const [group, outer] = next;
    for (const fault of listFaults(group.inner, group.until)) {
      if (!fault.leaf && !fault.inner) continue;
      const key = dataKeyOf(fault, group);
      let refusal = key === undefined ? outer : outer.inside?.get(key);
      if (!refusal) (outer.inside ??= new Map()).set(key as string, (refusal = {}));
      if (fault.leaf) refusal.leaf = fault.leaf;
      else pending.push([fault, refusal]);
    }
  }
  return root;
}

/** Revises a draft until no guess is left to change. Gives false if that takes too long. */
export function rehearse(Class: Readable, root: Place, respell: Respell): boolean {
  for (let count = 0; count < MAX_REHEARSALS; count++) {
    let respelled = false;
    const reading = startRehearsal();
    const data = dataOf(root.guess, (group, key) => {
      if (respell(group, key)) respelled = true;
    });
    read(Class, data, reading);
    if (respelled) continue;
    if (!reading.faults || !reading.maxDepth || !root.revise(refusalOf(reading.faults))) return true;
  }
  return false;
}
