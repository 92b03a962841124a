import { isDate, isMap, isSet, put, tagOf } from "../check/builtins.js";
import { emptyLike, isPlain, type Comparable } from "../compare/kind.js";
import { asLimit } from "../errors/overflow.js";
import type { Values } from "../types/record.js";
import { MAX_DEPTH, nestingError } from "../errors/limits.js";
import { cannotConvert } from "./converting.js";

/** The copies made so far, which are frozen at every depth and need no copying again. */
const made = /* @__PURE__ */ new WeakSet<object>();

function isByValue(collection: object): boolean {
  return !!(collection as Comparable)["~collection"];
}

/** An instance of a built-in class itself, in any realm. A subclass may have state that a copy would lose. */
function isUnextended(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object;
  return (isPlain(prototype) && prototype.constructor?.name === tagOf(value)) || isByValue(value);
}

function refuseChange(this: object): never {
  throw new TypeError(`Cannot change a frozen ${tagOf(this)}`);
}

/** `Object.freeze` does not reach what a `Map`, a `Set` or a `Date` holds, so their own methods must refuse. */
function disarm(value: object, methods: readonly string[]): void {
  for (const name of methods) Object.defineProperty(value, name, { value: refuseChange });
}

function emptyCopy(value: object): object | undefined {
  if (isPlain(value)) return Object.create(Object.getPrototypeOf(value) as object | null) as object;
  if (ArrayBuffer.isView(value) || tagOf(value) === "ArrayBuffer") {
    throw cannotConvert(value, "must hold no binary data, which cannot be frozen");
  }
  if (!isUnextended(value)) return undefined;
  if (Array.isArray(value)) return [];
  if (isDate(value)) return new Date(value.getTime());
  return isMap(value) || isSet(value) ? emptyLike(value) : undefined;
}

function freeze(value: unknown, copies: Map<object, object>, depth: number, inCollection: boolean): unknown {
  if (typeof value !== "object" || value === null || made.has(value)) return value;
  const known = copies.get(value);
  if (known) return known;
  const copy = emptyCopy(value);
  if (!copy) return value;
  copies.set(value, copy);
  const level = isPlain(value) || (inCollection && !isDate(value)) ? depth + 1 : depth;
  if (level > MAX_DEPTH) throw nestingError("deepFreeze()");
  if (Array.isArray(copy)) {
    for (const element of value as unknown[]) copy.push(freeze(element, copies, level, true));
  } else if (copy instanceof Date) {
    disarm(
      copy,
      Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith("set")),
    );
  } else if (isMap(copy)) {
    for (const entry of value as typeof copy) {
      // A native Map finds an object key by its identity, so it would not find a copy.
      const key = isByValue(copy) ? freeze(entry[0], copies, level, true) : entry[0];
      copy.set(key, freeze(entry[1], copies, level, true));
    }
    disarm(copy, ["set", "delete", "clear", "getOrInsert", "getOrInsertComputed"]);
  } else if (isSet(copy)) {
    for (const member of value as typeof copy) copy.add(freeze(member, copies, level, true));
    disarm(copy, ["add", "delete", "clear"]);
  } else {
    for (const key of Reflect.ownKeys({ ...value }) as string[]) {
      put(copy, key, freeze((value as Values)[key], copies, level, false));
    }
  }
  made.add(copy);
  return Object.freeze(copy);
}

/**
 * A frozen copy of arrays, plain objects, `Map`, `Set` and `Date`, at every depth; the original stays as it was.
 * It shares what it has made before, the keys of a `Map`, and an instance of any other class. Binary data is refused.
 */
export function deepFreeze<Value>(value: Value): Value {
  try {
    return freeze(value, new Map(), 0, false) as Value;
  } catch (error) {
    throw asLimit(error, "deepFreeze()");
  }
}
