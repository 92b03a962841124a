import { isMap, isSet, put } from "../check/builtins.js";
import { SHALLOW } from "../compare/assumptions.js";
import { emptyLike, isPlain, type Comparable } from "../compare/kind.js";
import { annotatedClassOf, nameOf } from "../describe/annotated.js";
import { slotList } from "../describe/slots.js";
import { MAX_DEPTH, nestingError } from "../errors/limits.js";
import { asLimit } from "../errors/overflow.js";
import { ValidationError } from "../errors/validation-error.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Field } from "../types/field.js";
import type { Values } from "../types/record.js";
import type { Filter } from "./filters.js";

export type Entries = [name: string, value: unknown][];

/** Replaces a value. `instance` and `field` are `undefined` for one inside a collection or a plain object. */
export type ValueSerializer = (instance: object | undefined, field: Field | undefined, value: unknown) => unknown;

/** What `asdict` and `astuple` both take. */
export interface WalkOptions<Recurse extends boolean = boolean, Retain extends boolean = boolean> {
  /** `false` leaves the fields' values as they are. */
  recurse?: Recurse;
  filter?: Filter;
  /** `true` keeps a `Set` a `Set`, where it would become an array. */
  retainCollectionTypes?: Retain;
}

interface Plan extends WalkOptions {
  readonly valueSerializer?: ValueSerializer;
  /** Leaves out the fields that a partial was not given. A tuple cannot, as it goes by position. */
  readonly givenOnly?: true;
  readonly fromInstance: (entries: Entries) => unknown;
  readonly fromObject: (entries: Entries) => unknown;
}

interface Walk extends Plan {
  readonly Root: AnnotatedClass;
  /** The containers in progress below the shallow levels. */
  readonly open: Set<object>;
}

export function toObject(entries: Entries): Values {
  const object: Values = {};
  for (const [name, value] of entries) put(object, name, value);
  return object;
}

function copyInstance(instance: object, Class: AnnotatedClass, walk: Walk, depth: number): unknown {
  const { filter, valueSerializer } = walk;
  const entries: Entries = [];
  for (const { field, record } of slotList(Class)) {
    let value = (instance as Values)[field.name];
    if (record.partial && value === undefined && walk.givenOnly) continue;
    if (filter && !filter(field, value, instance)) continue;
    if (valueSerializer) value = valueSerializer(instance, field, value);
    entries.push([field.name, walk.recurse === false ? value : copy(value, walk, depth, "field")]);
  }
  return walk.fromInstance(entries);
}

function copyObject(object: object, walk: Walk, depth: number): unknown {
  const entries: Entries = Object.entries(object);
  for (const entry of entries) entry[1] = copy(entry[1], walk, depth, "property");
  return walk.fromObject(entries);
}

/** Gives a copy the class of a `ValueSet` or a `ValueMap`, unless keys that differed have become equal and would merge. */
function retain(original: object, native: Map<unknown, unknown> | Set<unknown>): unknown {
  if (!(original as Comparable)["~collection"]) return native;
  const byValue = emptyLike(original as typeof native);
  native.forEach((value, key) => (isMap(byValue) ? byValue.set(key, value) : byValue.add(key)));
  return byValue.size === native.size ? byValue : native;
}

function copyMap(map: Map<unknown, unknown>, walk: Walk, depth: number): unknown {
  const result = new Map<unknown, unknown>();
  for (const entry of map) result.set(copy(entry[0], walk, depth, "element"), copy(entry[1], walk, depth, "element"));
  return walk.retainCollectionTypes ? retain(map, result) : result;
}

function copyList(list: Iterable<unknown>, walk: Walk, depth: number): unknown {
  const elements: unknown[] = [];
  for (const element of list) elements.push(copy(element, walk, depth, "element"));
  return walk.retainCollectionTypes && isSet(list) ? retain(list, new Set(elements)) : elements;
}

function isContainer(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  return Array.isArray(value) || isPlain(value) || !!annotatedClassOf(value) || isMap(value) || isSet(value);
}

function enter(container: object, walk: Walk, depth: number): void {
  if (depth > MAX_DEPTH) throw nestingError(nameOf(walk.Root));
  if (walk.open.has(container)) {
    const message = "holds a cycle, so it is nested without end";
    throw new ValidationError(nameOf(walk.Root), [{ path: [], code: "limit", message }]);
  }
  walk.open.add(container);
}

function copy(value: unknown, walk: Walk, above: number, place: "field" | "property" | "element"): unknown {
  if (!isContainer(value)) {
    const { valueSerializer } = walk;
    return valueSerializer && place !== "field" ? valueSerializer(undefined, undefined, value) : value;
  }
  const plain = isPlain(value);
  const Class = plain ? undefined : annotatedClassOf(value);
  const depth = plain || Class || place === "element" ? above + 1 : above;
  if (depth > SHALLOW) enter(value, walk, depth);
  let result: unknown;
  if (Class) result = copyInstance(value, Class, walk, depth);
  else if (plain) result = copyObject(value, walk, depth);
  else result = isMap(value) ? copyMap(value, walk, depth) : copyList(value as Iterable<unknown>, walk, depth);
  if (depth > SHALLOW) walk.open.delete(value);
  return result;
}

/** Copies an instance, and what it holds, into the containers that the plan makes. */
export function toPlain(instance: object, Root: AnnotatedClass, plan: Plan): unknown {
  try {
    return copyInstance(instance, Root, { ...plan, Root, open: new Set() }, 1);
  } catch (error) {
    throw asLimit(error, nameOf(Root));
  }
}
