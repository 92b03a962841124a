// Tests for built-in objects. Each also accepts one from another realm, such as Jest's sandbox or an iframe.
import { isAnnotatedClass, recordOf } from "../describe/annotated.js";

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** A method that only works on the real thing tells it from an object with a borrowed tag. */
function isForeignDate(value: unknown): boolean {
  if (typeof value !== "object" || tagOf(value) !== "Date") return false;
  try {
    Date.prototype.getTime.call(value);
    return true;
  } catch {
    return false;
  }
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || isForeignDate(value);
}

/** Has the methods of a `ReadonlyMap` or a `ReadonlySet`, as one from another realm and MobX's collections do. */
function behavesAs(value: unknown, tag: "Map" | "Set"): boolean {
  const members = value as Record<PropertyKey, unknown> | null | undefined;
  if (typeof members?.has !== "function") return false;
  const hasMethod = (name: PropertyKey): boolean => typeof members[name] === "function";
  return (
    ["keys", "values", "entries", "forEach", Symbol.iterator].every(hasMethod) &&
    hasMethod("get") === (tag === "Map") &&
    typeof members.size === "number" &&
    // Immutable.js's lists and `URLSearchParams` have the same methods, with other meanings.
    (tagOf(value) === tag || !["equals", "getAll"].some(hasMethod))
  );
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || behavesAs(value, "Map");
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || behavesAs(value, "Set");
}

/** An instance of the global class of this name. */
export function isGlobal(value: unknown, name: string): boolean {
  const Class = (globalThis as Record<string, unknown>)[name];
  if (typeof Class === "function" && value instanceof Class) return true;
  if (typeof value !== "object" || value === null) return false;
  for (
    let above = Object.getPrototypeOf(value) as object | null;
    above;
    above = Object.getPrototypeOf(above) as object | null
  ) {
    // A user's class of the same name has neither the built-in's tag nor any other.
    if (above.constructor?.name === name) return tagOf(value) !== "Object";
  }
  return false;
}

/** An instance of a library's class. Its declarations may promise a class that it does not export, as dayjs's do. */
export function isInstance(value: unknown, Class: unknown, members: readonly string[]): boolean {
  if (typeof Class === "function") return value instanceof Class;
  return isObject(value) && members.every((name) => name in (value as object));
}

/** An instance of one of Temporal's classes, whether they are global or a polyfill's. */
export function isTemporal(value: object): boolean {
  return !!(value as { [Symbol.toStringTag]?: { startsWith?(text: string): boolean } })[
    Symbol.toStringTag
  ]?.startsWith?.("Temporal.");
}

/** An instance of the annotated class of this name, for a class that cannot be imported where it is needed. */
export function isNamed(value: unknown, name: string): boolean {
  let Class: unknown = typeof value === "object" ? value?.constructor : undefined;
  for (; isAnnotatedClass(Class); Class = Object.getPrototypeOf(Class)) if (recordOf(Class).name === name) return true;
  return false;
}

export function isNever(_value: unknown): boolean {
  return false;
}

/** Anything that can have properties of its own. */
export function isObject(value: unknown): boolean {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** What JSON calls an object. */
export function isRecord(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** What can fit an interface with a required property: a record, or a function or array that has been given some. */
export function hasProperties(value: unknown): boolean {
  return Array.isArray(value) ? Object.keys(value).length > value.length : isObject(value);
}

/** What can fit an index signature over numbers: a dictionary, or something like an array. */
export function isIndexed(value: unknown): boolean {
  return isDictionary(value) || (typeof value === "object" && value !== null && "length" in value);
}

/** The compiler accepts a built-in object for a type of optional properties only if they have one in common. */
export function hasAnyKey(value: unknown, keys: readonly string[]): boolean {
  return isObject(value) && keys.some((key) => key in (value as object));
}

/** An object that keeps its content in its keys, unlike an array, a `Map` or a `Date`. */
export function isDictionary(value: unknown): boolean {
  return isRecord(value) && ((value as object).constructor === Object || tagOf(value) === "Object");
}

/** Reads a key such as `constructor` without falling back on what every object inherits. */
export function own(object: object, key: string): unknown {
  for (let holder: object | null = object; holder; holder = Object.getPrototypeOf(holder) as object | null) {
    if (!Object.prototype.hasOwnProperty.call(holder, key)) continue;
    const builtIn = holder !== object && (key === "constructor" || Object.getPrototypeOf(holder) === null);
    return builtIn ? undefined : (object as Record<string, unknown>)[key];
  }
  return undefined;
}

/** Sets a key of unknown origin. A plain assignment to `__proto__` would replace the prototype. */
export function put(object: object, key: string, value: unknown): void {
  if (key === "__proto__") {
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
  } else {
    (object as Record<string, unknown>)[key] = value;
  }
}
