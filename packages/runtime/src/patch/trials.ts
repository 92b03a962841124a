// Types are known only to generated readers. So a patch finds its tags, and what each `null` means, by trying a reader.
import { put } from "../check/builtins.js";
import { annotatedClassOf, hasOwn, isAnnotatedClass, recordOf } from "../describe/annotated.js";
import { tableOf } from "../describe/table.js";
import { FAILED, listFaults } from "../errors/faults.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Fault } from "../types/faults.js";
import type { DescribedClass, Values } from "../types/record.js";
import {
  areOtherScalars,
  changeOf,
  hasOpenNull,
  isScalar,
  mergesBelow,
  type Change,
  type Merge,
  type Nested,
} from "./changes.js";
import { asTried, HELD, outline, type Outlining, type Patching } from "./outline.js";

/** The patch of one instance. */
export interface Task {
  /** Its keys are the class's JSON keys. */
  readonly root: Merge;
  readonly reading: Patching;
  read(data: Values): Values | undefined;
}

/** The faults of reading an outline, which are then taken back. */
function trial({ root, reading, read }: Task, outlining: Outlining): Fault[] {
  const { faults: mark, maxDepth, nullAsAbsent } = reading;
  Object.assign(reading, { isTrial: true, nullAsAbsent: false });
  read(outline(root, outlining));
  const found = listFaults(reading.faults, mark);
  Object.assign(reading, { isTrial: false, faults: mark, maxDepth, nullAsAbsent });
  return found;
}

function changesScalar(change: Change, key: string, { current }: Merge): boolean {
  return change.kind === "replacement" && areOtherScalars(current?.get(key)?.[1], change.value);
}

/** How many of its present keys the reader asked each object for, given `scalar` for each scalar that changes. */
function countAsked(task: Task, merges: readonly Merge[], scalar: (old: unknown) => unknown): number[] {
  const watched = new Set(merges);
  trial(task, {
    standIn: (change, key, holder) =>
      changesScalar(change, key, holder) ? scalar(holder.current?.get(key)?.[1]) : asTried(change),
    isWatched: (merge) => watched.has(merge),
  });
  return merges.map(({ asked = [], current }) => [...asked].filter((key) => current?.has(key as string)).length);
}

/**
 * Makes a new object of each plain object whose tag the patch changes. The reader of a union gives up on a tag that it
 * does not know, so it asks for fewer keys when a tag is spoiled. Any other reader goes on to the end.
 */
export function replaceRetagged(task: Task): void {
  const { root, reading } = task;
  const merges = mergesBelow(root);
  const changed = merges.filter((merge) =>
    [...merge.changes].some(([key, change]) => changesScalar(change, key, merge)),
  );
  if (changed.length === 0) return;
  const spoiled = countAsked(task, changed, () => HELD);
  if (changed.every(({ current }, index) => spoiled[index] === current?.size)) return;
  const whole = countAsked(task, changed, (old) => old);
  const retagged = new Set<Change>(changed.filter((_, index) => spoiled[index] > 0 && spoiled[index] < whole[index]));
  for (const { changes } of [root, ...merges]) {
    for (const [key, change] of changes) {
      if (change.kind === "merge" && retagged.has(change))
        changes.set(key, changeOf(undefined, change.data, reading, key, 0));
    }
  }
}

function noteRefusals(change: Change, faults: readonly Fault[], owner: DescribedClass | undefined): void {
  const fields = owner ? recordOf(owner).fields : [];
  for (const { key, leaf, inner, until, owner: innerOwner } of faults) {
    const isUnknown = leaf?.code === "unknown-key";
    const jsonKey = (isUnknown ? undefined : fields.find(({ name }) => name === key)?.jsonName) ?? String(key);
    const place = key === undefined ? change : change.kind === "merge" ? change.changes.get(jsonKey) : undefined;
    if (place?.kind === "null") place.verdict ??= isUnknown ? "unknown-key" : "refused";
    else if (place && inner) noteRefusals(place, listFaults(inner, until), innerOwner);
  }
}

/**
 * After a reading, turns each `null` that was refused into a removal. So it does with one that no reader asked for, as
 * inside a value of type `unknown`. Returns whether there was any.
 */
export function findRemovals({ root, reading }: Task, Class: AnnotatedClass, faults: readonly Fault[]): boolean {
  noteRefusals(root, faults, Class);
  let found = false;
  for (const merge of mergesBelow(root)) {
    for (const [key, change] of merge.asked ? merge.changes : []) {
      if (change.kind !== "null") continue;
      if (change.verdict !== "refused" && (change.verdict || merge.asked?.has(key))) continue;
      if (change.verdict && reading.nullAsAbsent) merge.changes.delete(key);
      else change.verdict = "removes";
      found = true;
    }
    merge.asked = undefined;
  }
  return found;
}

/** Settles the nulls in the objects that exist already. */
export function settleNulls(task: Task, Class: AnnotatedClass): void {
  const { root } = task;
  if (!mergesBelow(root).some((merge) => merge.current && hasOpenNull(merge))) return;
  findRemovals(task, Class, trial(task, { standIn: asTried, isWatched: hasOpenNull }));
}

/** Only the reader of a generic class has a fifth parameter. */
function isGeneric(Class: AnnotatedClass): boolean {
  return (Class["~read"]?.length ?? 0) > 4;
}

/** An instance's scalars, by which its holder tells it from the other members of a union. */
function scalarsOf(instance: object): Values {
  const { tag, tagValue, fields } = tableOf(annotatedClassOf(instance) as AnnotatedClass);
  const scalars: Values = tag === undefined ? {} : { [tag]: tagValue };
  for (const { name, jsonName = name, json } of fields) {
    const value = (instance as Values)[name];
    if (json !== false && value !== undefined) put(scalars, jsonName, isScalar(value) ? value : HELD);
  }
  return scalars;
}

/**
 * An instance of `Page<Item>` does not know `Item`. Only its holder's reader does, which passes readers for it to
 * `Page`'s. For the length of one trial that method is replaced, to catch them.
 */
export function findTypeArguments(task: Task): void {
  const waiting = new Map<unknown, Nested>();
  const outlines = new Map<Change, Values>();
  const originals = new Map<AnnotatedClass, AnnotatedClass["~read"]>();
  for (const { changes } of [task.root, ...mergesBelow(task.root)]) {
    for (const change of changes.values()) {
      if (change.kind !== "nested" || !isGeneric(annotatedClassOf(change.instance) as AnnotatedClass)) continue;
      const scalars = scalarsOf(change.instance);
      waiting.set(scalars, change);
      outlines.set(change, scalars);
      for (
        let Class: unknown = change.instance.constructor;
        isAnnotatedClass(Class);
        Class = Object.getPrototypeOf(Class)
      )
        if (hasOwn(Class, "~read")) originals.set(Class, Class["~read"]);
    }
  }
  if (waiting.size === 0) return;
  const catchReaders = (data: unknown, ...rest: unknown[]): unknown => {
    const nested = waiting.get(data);
    if (nested) nested.readers = rest[3];
    return FAILED;
  };
  try {
    for (const Class of originals.keys()) Reflect.set(Class, "~read", catchReaders);
    trial(task, { standIn: (change) => outlines.get(change) ?? asTried(change), isWatched: () => false });
  } finally {
    for (const [Class, original] of originals) Reflect.set(Class, "~read", original);
  }
}
