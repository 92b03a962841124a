import { requireInstance } from "../describe/annotated.js";
import type { AnnotatedClass } from "../describe/record.js";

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
