import { isDate, isGlobal, isMap, isSet, isTemporal, tagOf } from "../check/builtins.js";

/** How an object is compared. `equal` and `hashOf` both go by it, which keeps them in agreement. */
export type Kind = "method" | "array" | "plain" | "map" | "set" | "date" | "text" | "binary" | "identity";

/** What an object may offer for being compared. */
export interface Comparable {
  equals?(other: unknown): unknown;
  hashCode?(): unknown;
  compareTo?(other: unknown): number;
  /** Marks `ValueMap` and `ValueSet`, whose methods only lead back to the generic operations. */
  readonly "~collection"?: true;
}

/** A key that a native `Map` or `Set` finds by identity, where `equals` goes by value. */
export function isObjectKey(key: unknown): boolean {
  return typeof key === "object" && key !== null;
}

/** An object literal from any realm, or an object with no prototype. */
export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

export function kindOf(value: Comparable): Kind {
  // A Buffer has `equals` too, but it throws when given anything else.
  if (typeof value.equals === "function" && !value["~collection"] && !ArrayBuffer.isView(value))
    // Temporal's `equals` converts its argument, so that a date would equal a date with a time.
    return isTemporal(value) ? "text" : "method";
  if (Array.isArray(value)) return "array";
  if (isPlain(value)) return "plain";
  if (isDate(value)) return "date";
  if (isMap(value)) return "map";
  if (isSet(value)) return "set";
  if (ArrayBuffer.isView(value) || isGlobal(value, "ArrayBuffer")) return "binary";
  return isGlobal(value, "RegExp") || isGlobal(value, "URL") || isTemporal(value) ? "text" : "identity";
}

/** The elements of a typed array, or the bytes of an `ArrayBuffer` or a `DataView`. */
export function elementsOf(binary: object): ArrayLike<number | bigint> {
  if (!ArrayBuffer.isView(binary)) return new Uint8Array(binary as ArrayBuffer);
  if (tagOf(binary) === "DataView") return new Uint8Array(binary.buffer, binary.byteOffset, binary.byteLength);
  return binary as Uint8Array;
}

/** An empty collection that looks keys up as this `Map` or `Set` does. */
export function emptyLike<Collection extends Map<unknown, unknown> | Set<unknown>>(collection: Collection): Collection {
  const Class = (collection as Comparable)["~collection"] ? collection.constructor : isMap(collection) ? Map : Set;
  return new (Class as new () => Collection)();
}
