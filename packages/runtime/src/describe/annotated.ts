import type { AnnotatedClass } from "../types/annotated-class.js";
import type { ClassRecord, DescribedClass } from "../types/record.js";

export function isAnnotatedClass(value: unknown): value is AnnotatedClass {
  return typeof value === "function" && "~class" in value;
}

/** The class of an annotated instance; `undefined` for any other value. */
export function annotatedClassOf(value: unknown): AnnotatedClass | undefined {
  const Class: unknown = typeof value === "object" ? value?.constructor : undefined;
  return isAnnotatedClass(Class) ? Class : undefined;
}

export function requireClass(value: unknown, caller: string): AnnotatedClass {
  if (isAnnotatedClass(value)) return value;
  const got = typeof value === "function" ? value.name : typeof value;
  throw new TypeError(`${caller}() needs a class annotated with @define or @frozen, got ${got}`);
}

export function requireInstance(value: unknown, caller: string): AnnotatedClass {
  const Class = annotatedClassOf(value);
  if (Class) return Class;
  const got = value === null ? "null" : typeof value;
  throw new TypeError(`${caller}() needs an instance of a class annotated with @define or @frozen, got ${got}`);
}

export function hasOwn(object: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** Sets a property that spread, `Object.keys` and loggers do not see. */
export function defineHidden(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, configurable: true });
}

const records = /* @__PURE__ */ new WeakMap<DescribedClass, ClassRecord>();

export function recordOf(Class: DescribedClass): ClassRecord {
  let record = records.get(Class);
  if (!record) records.set(Class, (record = Class["~class"]()));
  return record;
}

/** The name as written, which survives minifying. A plain subclass has only its run-time name. */
export function nameOf(Class: DescribedClass): string {
  return hasOwn(Class, "~class") ? recordOf(Class).name : Class.name;
}
