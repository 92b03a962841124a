// The hook hands Node a stand-in to print, so colours, depth, line breaks and errors all look as they usually do.
import { tagOf } from "../check/builtins.js";
import { hasOwn, nameOf } from "../describe/annotated.js";
import { slots } from "../describe/slots.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import { showBy } from "./show-by.js";

const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

type Properties = Record<PropertyKey, unknown>;

/** Node finds a cycle by meeting the same object again, so each instance keeps its stand-in. */
const standIns = /* @__PURE__ */ new WeakMap<object, object>();

function emptyStandIn(instance: object, name: string): object {
  let standIn = standIns.get(instance);
  if (!standIn) {
    const isError = instance instanceof Error || tagOf(instance) === "Error";
    const StandIn = isError ? class extends Error {} : class {};
    Object.defineProperty(StandIn, "name", { value: name });
    if (isError) Object.defineProperty(StandIn.prototype, "name", { get: () => (instance as Error).name });
    standIns.set(instance, (standIn = new StandIn()));
  }
  for (const key of Reflect.ownKeys(standIn)) Reflect.deleteProperty(standIn, key);
  return standIn;
}

function inspect(this: Properties): object {
  const Class = this.constructor as unknown as AnnotatedClass;
  const fields = slots(Class);
  const standIn = emptyStandIn(this, nameOf(Class));
  for (const key of Reflect.ownKeys(this)) {
    let property = Object.getOwnPropertyDescriptor(this, key) as PropertyDescriptor;
    const { enumerable } = property;
    const slot = hasOwn(fields, key) ? fields[key as string] : undefined;
    // The values of guarded fields, hidden or not, are under a symbol that is not enumerable.
    if (slot?.record.hidden || (typeof key === "symbol" && !enumerable)) continue;
    if (slot?.record.repr) property = { enumerable, value: { [INSPECT]: () => showBy(slot, this[key], this) } };
    else if (slot || key === "stack") property = { enumerable, value: this[key] };
    Object.defineProperty(standIn, key, { ...property, configurable: true });
  }
  return standIn;
}

/** Makes `console.log` honour hidden fields and formatters. A hook that the class has or inherits stays. */
export function installInspect(Class: { readonly prototype: object }): void {
  if ((Class.prototype as Properties)[INSPECT]) return;
  Reflect.defineProperty(Class.prototype, INSPECT, { value: inspect, writable: true, configurable: true });
}
