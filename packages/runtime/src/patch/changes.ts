// A merge patch, laid over the values that it changes.
import { isMap, own } from "../check/builtins.js";
import { isPlain } from "../compare/kind.js";
import { annotatedClassOf } from "../describe/annotated.js";
import { tableOf } from "../describe/table.js";
import { failed, tooDeep } from "../json/reading.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Key } from "../types/faults.js";
import type { Reading } from "../types/reading.js";
import type { Values } from "../types/record.js";

/** An array, a scalar other than `null`, or any value that is not a plain object. */
export interface Replacement {
  readonly kind: "replacement";
  readonly value: unknown;
}

/** A `null`, which is stored unless the type refuses it. */
export interface Null {
  readonly kind: "null";
  verdict?: "refused" | "unknown-key" | "removes";
}

/** An object for an annotated instance, which is patched by its own class. */
export interface Nested {
  readonly kind: "nested";
  readonly instance: object;
  readonly data: Values;
  /** What its holder passes to a generic class, to read the fields that depend on the type arguments. */
  readers?: unknown;
  result?: unknown;
}

/** Any other object. */
export interface Merge {
  readonly kind: "merge";
  readonly data: Values;
  /** The entries of the plain object or the Map that it merges into. Without them the object is new. */
  readonly current: Entries | undefined;
  readonly changes: Map<string, Change>;
  /** The keys that a reader has asked for, where the object was watched. */
  asked?: Set<unknown> | undefined;
}

export type Change = Replacement | Null | Nested | Merge;

/** Each key of a container as it has it, and its value, by the key's JSON form. */
export type Entries = ReadonlyMap<string, readonly [key: unknown, value: unknown]>;

export function isPlainObject(value: unknown): value is Values {
  return typeof value === "object" && value !== null && isPlain(value);
}

/** A value that JSON holds as it is, and that can therefore tell the members of a union apart. */
export function isScalar(value: unknown): boolean {
  return value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

/** The entries of a value whose JSON form is an object, other than an instance. */
export function entriesOf(value: unknown): Entries | undefined {
  if (!isPlainObject(value) && !isMap(value)) return undefined;
  const entries = new Map<string, readonly [unknown, unknown]>();
  for (const entry of isMap(value) ? value : Object.entries(value)) {
    if (typeof entry[0] !== "string" && typeof entry[0] !== "number") return undefined;
    entries.set(String(entry[0]), entry);
  }
  return entries;
}

/** How a fault names a type that has one value. */
const ONE_LITERAL = /^("([^"\\]|\\.)*"|-?[\d.]+|true|false)$/;

/** By their text, since `coerce` reads numbers and booleans from strings. */
export function areOtherScalars(old: unknown, given: unknown): boolean {
  return isScalar(old) && isScalar(given) && given !== null && String(old) !== String(given);
}

/** Whether the data means another class: it changes the family's tag, or a field that can have only one value. */
function changesTag(instance: Values, Class: AnnotatedClass, data: Values): boolean {
  const { tag, tagValue, fields } = tableOf(Class);
  if (tag !== undefined && areOtherScalars(tagValue, own(data, tag))) return true;
  return fields.some(({ name, jsonName = name, json }) => {
    const given = own(data, jsonName);
    if (json === false || !areOtherScalars(instance[name], given)) return false;
    return ONE_LITERAL.test(Class["~check"]?.(name, given)?.leaf?.expected ?? "");
  });
}

/** What `data` does to `current`. Data that is nested too deeply adds a fault. */
export function changeOf(current: unknown, data: unknown, reading: Reading, key: Key, depth: number): Change {
  if (data === null) return { kind: "null" };
  if (!isPlainObject(data)) return { kind: "replacement", value: data };
  if (depth > reading.maxDepth) return { kind: "replacement", value: tooDeep(reading, key) };
  const Class = annotatedClassOf(current);
  if (Class && !changesTag(current as Values, Class, data))
    return { kind: "nested", instance: current as object, data };

  const mark = reading.faults;
  const merge: Merge = { kind: "merge", data, current: entriesOf(current), changes: new Map() };
  for (const name of Object.keys(data)) {
    const value = data[name];
    if (value !== undefined)
      merge.changes.set(name, changeOf(merge.current?.get(name)?.[1], value, reading, name, depth + 1));
    if (!reading.maxDepth) break;
  }
  if (reading.faults !== mark) failed(reading, mark, key);
  return merge;
}

/** The merges below one, outermost first. */
export function mergesBelow(root: Merge): Merge[] {
  const merges = [root];
  for (const merge of merges)
    for (const change of merge.changes.values()) if (change.kind === "merge") merges.push(change);
  return merges.slice(1);
}

export function removes(change: Change | undefined): boolean {
  return change?.kind === "null" && change.verdict === "removes";
}

export function hasOpenNull({ changes }: Merge): boolean {
  for (const change of changes.values()) if (change.kind === "null" && !removes(change)) return true;
  return false;
}
