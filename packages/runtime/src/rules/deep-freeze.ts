import { isDate, isMap, isSet, put, tagOf } from "../check/builtins.js";
import { emptyLike, isPlain, type Comparable } from "../compare/kind.js";
import { asLimit } from "../errors/overflow.js";
import type { Values } from "../types/record.js";
import { MAX_DEPTH, nestingError } from "../errors/limits.js";
import { cannotConvert } from "./converting.js";

/** An instance of a built-in class itself, in any realm. A subclass may have state that a copy would lose. */
function isUnextended(value: object): boolean {
  return isPlain(Object.getPrototypeOf(value) as object) || !!(value as Comparable)["~collection"];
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
  if (typeof value !== "object" || value === null) return value;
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
      copy.set(freeze(entry[0], copies, level, true), freeze(entry[1], copies, level, true));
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
  return Object.freeze(copy);
}

/**
 * A frozen copy of arrays, plain objects, `Map`, `Set` and `Date`, at every depth; the original stays as it was.
 * An instance of any other class is shared, and is as frozen as its class makes it. Binary data is refused.
 */
export function deepFreeze<Value>(value: Value): Value {
  try {
    return freeze(value, new Map(), 0, false) as Value;
  } catch (error) {
    throw asLimit(error, "deepFreeze()");
  }
}
