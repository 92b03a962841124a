import { isGlobal } from "../check/builtins.js";
import { misuse } from "../errors/misuse.js";
import { defineTest, type Test } from "./check.js";

/** A class, whatever the visibility of its constructor, or one of `Number`, `String`, `BigInt` and the like. */
export interface Type {
  readonly name: string;
  readonly prototype: unknown;
}

/** `instanceof`, but a primitive counts for its wrapper class, and a built-in may come from another realm. */
export function isInstance(value: unknown, Type: Type): boolean {
  if (value === null || value === undefined) return false;
  const Class = Type as new () => unknown;
  if (typeof value !== "object" && typeof value !== "function") return value.constructor === Class;
  if (value instanceof Class || Class === Object) return true;
  return (globalThis as Record<string, unknown>)[Type.name] === Type && isGlobal(value, Type.name);
}

/** The value must be an instance of one of the classes. `Number`, `String` and the like stand for primitives too. */
export function instanceOf(...types: [Type, ...Type[]]): Test<unknown> {
  if (types.length === 0 || types.some((type) => typeof type !== "function")) {
    throw misuse("instanceOf() needs one or more classes");
  }
  return defineTest(
    "instanceOf",
    { types: types.map(({ name }) => name) },
    (value) => types.some((type) => isInstance(value, type)),
    () => `be an instance of ${types.map(({ name }) => name).join(" or ")}`,
  );
}

/** The value must be a function. */
export function isCallable(): Test<unknown> {
  return defineTest(
    "isCallable",
    {},
    (value) => typeof value === "function",
    () => "be a function",
  );
}
