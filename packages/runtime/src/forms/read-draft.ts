import { addFault, listFaults } from "../errors/faults.js";
import { read, startReading, type Readable, type StructureOptions } from "../json/structure.js";
import type { Fault, Faults, Leaf } from "../types/faults.js";
import type { Attempt } from "../types/reading.js";
import { Container, dataOf, Group, List, type Place } from "./draft.js";
import { dataKeyOf, rehearse, type Respell } from "./rehearse.js";

export interface DraftOptions extends Pick<StructureOptions, "unknownKeys"> {
  readonly respell: Respell;
  /** Changes each fault before it is reported. */
  readonly reword?: (leaf: Leaf) => Leaf;
}

function placeBelow(place: Place | undefined, key: string | undefined): Place | undefined {
  if (key === undefined) return place;
  const guess = place?.guess;
  if (guess instanceof Group) return guess.places.get(key);
  return guess instanceof Container ? guess.placeAt(key) : undefined;
}

/** The faults of `group` in the terms of what was sent: with its indexes, and with the draft's explanations. */
function asSent(group: Partial<Fault>, place: Place | undefined, reword: DraftOptions["reword"]): Faults {
  const indexes = place?.guess instanceof List ? place.guess.indexes : undefined;
  let previous: Faults;
  for (const fault of listFaults(group.inner, group.until)) {
    if (!fault.leaf && !fault.inner) continue;
    const below = placeBelow(place, dataKeyOf(fault, group));
    const key = typeof fault.key === "number" ? (indexes?.[fault.key] ?? fault.key) : fault.key;
    const leaf = (fault.leaf?.code !== "unknown-key" && below?.explanation) || fault.leaf;
    previous = leaf
      ? addFault(previous, key, reword?.(leaf) ?? leaf)
      : { ...fault, previous, key, inner: asSent(fault, below, reword), until: undefined };
  }
  return previous;
}

export function readDraft(Class: Readable, root: Place, { unknownKeys, respell, reword }: DraftOptions): Attempt {
  if (!rehearse(Class, root, respell))
    return { value: undefined, faults: addFault(undefined, undefined, { code: "limit", text: "nested too deeply" }) };
  const reading = startReading({ coerce: true, unknownKeys });
  const value = read(Class, dataOf(root.guess), reading);
  return { value, faults: reading.faults && (asSent({ inner: reading.faults }, root, reword) ?? reading.faults) };
}
