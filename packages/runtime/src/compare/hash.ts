import { moreCodecs } from "../check/codec-table.js";
import { annotatedClassOf, hasOwn, recordOf } from "../describe/annotated.js";
import { slotList } from "../describe/slots.js";
import { asLimit } from "../errors/overflow.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Values } from "../types/record.js";
import type { Slot } from "../types/slot.js";
import { comparisonOf } from "./comparison-option.js";
import { enterHash, isUnwinding, leaveHash } from "./hash-guard.js";
import { hashNumber, hashString, mixHash } from "./hash-scalars.js";
import { elementsOf, kindOf, type Comparable } from "./kind.js";

/** The hash of whatever compares in a way that we cannot see into. */
const OPAQUE = 0x2f0b4c47;
const SEED = 0x1b873593;

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let identitiesGiven = 0;

function hashIdentity(value: object): number {
  let hash = identities.get(value);
  if (hash === undefined) identities.set(value, (hash = mixHash(SEED, ++identitiesGiven)));
  return hash;
}

function hashElements(elements: ArrayLike<unknown>): number {
  let hash = SEED;
  for (let index = 0; index < elements.length && !isUnwinding(); index++) {
    hash = mixHash(hash, hashValue(elements[index], true));
  }
  return hash;
}

/** A sum, so that order does not count. A set's entries hold each member twice, and one is enough. */
function hashEntries(entries: Iterable<[unknown, unknown]>, kind: "plain" | "map" | "set"): number {
  let sum = 0;
  for (const entry of entries) {
    if (kind === "plain" && entry[1] === undefined) continue;
    const value = kind === "set" ? 0 : hashValue(entry[1], kind === "map");
    sum = (sum + mixHash(mixHash(SEED, hashValue(entry[0], true)), value)) | 0;
    if (isUnwinding()) break;
  }
  return sum;
}

/** The slots that the instance's `equals` compares, if it is a generated one. */
function comparedSlots(instance: Comparable): readonly Slot[] | undefined {
  const Class = annotatedClassOf(instance);
  if (!Class) return undefined;
  let Declared = Class;
  while (!hasOwn(Declared, "~class")) Declared = Object.getPrototypeOf(Declared) as AnnotatedClass;
  return instance.equals === (Declared.prototype as Comparable).equals && !recordOf(Declared).customEquals
    ? slotList(Class)
    : undefined;
}

function hashFields(instance: object): number {
  const slots = comparedSlots(instance);
  if (!slots) return OPAQUE;
  if (!enterHash(instance)) return 0;
  let hash = SEED;
  try {
    for (const slot of slots) {
      const { name, skips, eq, hash: hook } = slot.record;
      if (skips?.includes("eq") || skips?.includes("hash")) continue;
      const value = (instance as Values)[name];
      hash = mixHash(hash, eq || hook ? hashBy(slot, value, instance) : hashValue(value, false));
    }
  } finally {
    hash = leaveHash(hash);
  }
  return hash;
}

function hashPrimitive(value: unknown): number {
  if (typeof value === "number") return hashNumber(value);
  return typeof value === "function" ? hashIdentity(value) : hashString(String(value));
}

/** A collection is a level of nesting only `inCollection`; otherwise the object that holds it is guarded. */
function hashValue(value: unknown, inCollection: boolean): number {
  if (typeof value !== "object" || value === null) return hashPrimitive(value);
  const codec = moreCodecs().comparing?.(value);
  if (codec?.hash) return hashPrimitive(codec.hash(value));
  if (codec?.equals) return OPAQUE;
  const object: Comparable = value;
  const kind = kindOf(object);
  switch (kind) {
    case "method":
    case "identity":
      if (typeof object.hashCode === "function") return hashPrimitive(object.hashCode());
      return kind === "method" ? hashFields(value) : hashIdentity(value);
    case "date":
      return hashNumber((value as Date).getTime());
    case "text":
      return hashString(String(value));
    case "binary":
      return hashElements(elementsOf(value));
  }
  const guarded = inCollection || kind === "plain";
  if (guarded && !enterHash(value)) return 0;
  let hash = 0;
  try {
    if (kind === "array") hash = hashElements(value as unknown[]);
    else hash = hashEntries(kind === "plain" ? Object.entries(value) : (value as Set<unknown>).entries(), kind);
  } catch (error) {
    throw asLimit(error, "hashCode()");
  } finally {
    if (guarded) hash = leaveHash(hash);
  }
  return hash;
}

/** A 32-bit integer that is the same for any two values that `equals` finds equal. Not stable between runs. */
export function hashOf(value: unknown): number {
  return hashValue(value, false);
}

/** Hashes a field that has a key function or `cmpUsing`. */
export function hashBy(slot: Slot, value: unknown, self: object): number {
  const by = value === undefined ? undefined : comparisonOf(slot, "hash", self);
  if (typeof by === "object") return by.hash ? hashPrimitive(by.hash(value)) : OPAQUE;
  return hashValue(by ? by(value) : value, false);
}
