// A merge patch is read by the class's own reader and applied by its constructor, so no class has code for it.
import { isDictionary } from "../check/builtins.js";
import { isConverted } from "../construct/convert.js";
import { BROKEN, keep, READ } from "../construct/protocol.js";
import { rebuild } from "../construct/rebuild.js";
import { annotatedClassOf, nameOf, requireInstance } from "../describe/annotated.js";
import { toOwnError, toValidationError } from "../describe/report.js";
import { slotList } from "../describe/slots.js";
import { append, FAILED, isFull, listFaults, relink } from "../errors/faults.js";
import { isStackOverflow, MAX_DEPTH } from "../errors/limits.js";
import { misuse } from "../errors/misuse.js";
import { failedClass, refusedByClass } from "../json/read-class.js";
import { failed, tooDeep, wrong } from "../json/reading.js";
import { requireReadable, startReading, type StructureOptions } from "../json/structure.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Fault, Faults, Key } from "../types/faults.js";
import type { Values } from "../types/record.js";
import type { Slot } from "../types/slot.js";
import { changeOf, hasOpenNull, isPlainObject, type Change, type Merge, type Nested } from "./changes.js";
import { jsonKeyOf, layoutOf, type Layout } from "./layout.js";
import { merged } from "./merge.js";
import { asGiven, outline, PatchReading, type Patching } from "./outline.js";
import { findRemovals, findTypeArguments, replaceRetagged, settleNulls, type Task } from "./trials.js";

function allows({ owner, record }: Slot, value: unknown): boolean {
  return !owner["~check"]?.(record.name, value);
}

/** Whether an object in the patch has the form of a field's value, and not one that only its converter knows. */
function canMerge({ record }: Slot, current: unknown, data: unknown): boolean {
  const Class = record.converter && annotatedClassOf(current);
  if (!Class || !isPlainObject(data)) return !record.encode;
  const keys = slotList(Class).map(jsonKeyOf);
  return !record.encode && Object.keys(data).every((key) => keys.includes(key));
}

function changeOfField(slot: Slot, instance: Values, data: unknown, reading: Patching, depth: number): Change {
  const { name, optional } = slot.record;
  if (data === null) {
    const removes = !allows(slot, null) && (optional ?? allows(slot, undefined));
    return removes ? { kind: "null", verdict: "removes" } : { kind: "replacement", value: null };
  }
  return changeOf(canMerge(slot, instance[name], data) ? instance[name] : undefined, data, reading, name, depth + 1);
}

function planFields({ slots, held }: Layout, { instance, data }: Nested, reading: Patching, depth: number): Merge {
  const changes = new Map<string, Change>();
  for (const key of Object.keys(data)) {
    const [slot, value] = [slots.get(key), data[key]];
    if (value === undefined || (value === null && reading.nullAsAbsent && slot && !allows(slot, null))) continue;
    // The reader knows what to do with any other key.
    changes.set(
      key,
      slot ? changeOfField(slot, instance as Values, value, reading, depth) : { kind: "replacement", value },
    );
  }
  return { kind: "merge", data, changes, current: held };
}

/** Reads the patch. Only reading a new object shows what a `null` in it means, so after a removal it is read again. */
function readChanges(task: Task, Class: AnnotatedClass): Values | undefined {
  const { root, reading, read } = task;
  const mark = reading.faults;
  const values = read(outline(root, { standIn: asGiven, isWatched: (merge) => !merge.current && hasOpenNull(merge) }));
  if (!reading.maxDepth || !findRemovals(task, Class, listFaults(reading.faults, mark))) return values;
  reading.faults = mark;
  return read(outline(root, { standIn: asGiven, isWatched: () => false }));
}

/** Patches the instances at and below a change. */
function patchNested(change: Change, reading: Patching, key: Key, depth: number): void {
  if (change.kind === "nested") change.result = patchInstance(change, reading, key, depth);
  if (change.kind !== "merge" || !change.current) return;
  const mark = reading.faults;
  for (const [name, inner] of change.changes) {
    patchNested(inner, reading, name, depth + 1);
    if (isFull(reading.faults, mark) || !reading.maxDepth) break;
  }
  if (reading.faults !== mark) failed(reading, mark, key);
}

/** What the constructor is given for a changed field. `read` is what the reader made of it. */
function valueOfField(slot: Slot, change: Change, read: unknown, reading: Patching): unknown {
  const { name, converter } = slot.record;
  const value = merged(change, read);
  if (converter) return change.kind === "nested" && isConverted(slot, value) ? keep(value) : value;
  // No reader has seen the values that stay, which may not fit another member of a union.
  const fault = change.kind === "merge" && change.current && slot.owner["~check"]?.(name, value);
  if (!fault) return value;
  reading.faults = append(reading.faults, fault);
  return FAILED;
}

/** Puts the faults since `mark` in the order of the fields, with unknown keys last. */
function sortFaults(slots: readonly Slot[], reading: Patching, mark: Faults): void {
  const placeOf = ({ key, leaf }: Fault): number =>
    leaf?.code === "unknown-key" ? slots.length : slots.findIndex(({ record }) => record.name === key);
  reading.faults = listFaults(reading.faults, mark)
    .sort((a, b) => placeOf(a) - placeOf(b))
    .reduce(relink, mark);
}

function patchInstance(nested: Nested, reading: Patching, key: Key, depth: number): unknown {
  const { instance, data, readers } = nested;
  const Class = requireReadable(instance.constructor, "patch");
  const layout = layoutOf(Class);
  const { standIn, slots } = layout;
  const mark = reading.faults;
  const root = planFields(layout, nested, reading, depth);
  if (!reading.maxDepth) return failedClass(Class, reading, mark, key);

  const task: Task = { root, reading, read: (outlined) => standIn.read(outlined, reading, depth, readers) };
  if ([...root.changes.values()].some(({ kind }) => kind === "merge" || kind === "nested")) {
    replaceRetagged(task);
    settleNulls(task, Class);
    findTypeArguments(task);
  }
  const read = readChanges(task, Class);
  const changed: [Slot, Change][] = [];
  for (const [jsonKey, slot] of slots) {
    const change = root.changes.get(jsonKey);
    if (!change) continue;
    changed.push([slot, change]);
    if (reading.maxDepth) patchNested(change, reading, slot.record.name, depth + 1);
  }

  const init = standIn.copy(instance);
  const faults = listFaults(reading.faults, mark);
  for (const [slot, change] of changed) {
    const { name, alias = name } = slot.record;
    const isRead = read && reading.maxDepth && !faults.some((fault) => fault.key === name);
    init[alias] = isRead ? valueOfField(slot, change, read[alias], reading) : FAILED;
  }
  if (layout.leavesMessage && read && "message" in read && data.message !== undefined) init.message = read.message;

  const isBroken = reading.faults !== mark;
  if (isBroken) sortFaults([...slots.values()], reading, mark);
  try {
    // After a fault the constructor still runs the validators of the other fields.
    const made = rebuild(Class, { ...init, "~via": isBroken ? BROKEN : READ });
    return isBroken ? failedClass(Class, reading, mark, key) : made;
  } catch (error) {
    return refusedByClass(Class, reading, mark, key, error);
  }
}

/**
 * Applies untrusted JSON to an instance as a merge patch (RFC 7396), and returns a new, validated instance. Throws one
 * error that lists every fault.
 */
export function patch<Instance extends object>(
  instance: Instance,
  data: unknown,
  options?: StructureOptions,
): Instance {
  const Class = requireInstance(instance, "patch");
  const Given = annotatedClassOf(data);
  if (Given) throw misuse(`patch() takes JSON data, not a ${nameOf(Given)}. Pass a partial to evolve()`);
  const reading: Patching = Object.assign(new PatchReading(), startReading(options));
  let result: unknown;
  try {
    result = isDictionary(data)
      ? patchInstance({ kind: "nested", instance, data: data as Values }, reading, undefined, 1)
      : wrong(reading, undefined, nameOf(Class), data);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    Object.assign(reading, { faults: undefined, maxDepth: MAX_DEPTH });
    tooDeep(reading, undefined);
  }
  if (reading.faults) throw toOwnError(Class, toValidationError(Class, reading.faults));
  return result as Instance;
}
