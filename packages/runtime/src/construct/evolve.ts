import { hasOwn, nameOf, recordOf, requireInstance } from "../describe/annotated.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Values } from "../types/record.js";
import { COPIED } from "./protocol.js";

/** The constructor's keys, each of which may be left out. */
export type Changes<Init> = [keyof Init] extends [never] ? Record<string, never> : Partial<Init>;

/** A new instance with some values changed, made by the real constructor. */
export function evolve<Instance extends object, Init>(
  instance: Instance & { readonly "~attrs"?: { init: Init } | object },
  changes?: NoInfer<Changes<Init>>,
): Instance {
  let Class = (instance as object | undefined)?.constructor as AnnotatedClass | undefined;
  if (!Class?.["~evolve"]) Class = requireInstance(instance, "evolve");
  if (changes !== undefined && (typeof changes !== "object" || changes === null)) {
    throw new TypeError("evolve() needs an object of changes");
  }
  return Class["~evolve"](instance, changes ?? {}) as Instance;
}

export function unknownChange(Class: AnnotatedClass, key: string): TypeError {
  const keys = recordOf(Class)
    .fields.filter(({ init }) => init !== false)
    .map(({ name, alias }) => alias ?? name);
  return new TypeError(
    `evolve(): ${nameOf(Class)} has no key ${JSON.stringify(key)}. Its keys are: ${keys.join(", ")}`,
  );
}

/** For a changed key that is not a scalar's: it must be one of the constructor's, which must then check every type. */
export function recheck(Class: AnnotatedClass, init: Values, key: string): void {
  if (key === "~via" || !hasOwn(init, key)) throw unknownChange(Class, key);
  init["~via"] = COPIED;
}
