import type { Changing } from "../declare/part-types.js";
import { hasOwn, nameOf, recordOf, requireInstance } from "../describe/annotated.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Values } from "../types/record.js";
import { COPIED } from "./protocol.js";

/** The constructor's keys, each of which may be left out. */
export type Changes<Init> = [keyof Init] extends [never] ? Record<string, never> : Partial<Init>;

// With one `NoInfer` around the union, the editor would neither offer nor rename the keys.
type ChangesTo<Init, Fields> = NoInfer<Changes<Init>> | NoInfer<Changing<Partial<Fields>>>;

/** An instance of a class that extends `partial` has this method. */
interface MaybePartial {
  "~changes"?(Target: AnnotatedClass): object;
}

/** A new instance with some values changed, made by the real constructor. The changes may be a `partial`. */
export function evolve<Instance extends object, Init, Fields = unknown>(
  instance: Instance & { readonly "~attrs"?: { init: Init; fields: Fields } | object },
  changes?: ChangesTo<Init, Fields>,
): Instance {
  let Class = (instance as object | undefined)?.constructor as AnnotatedClass | undefined;
  if (!Class?.["~evolve"]) Class = requireInstance(instance, "evolve");
  if (changes !== undefined && (typeof changes !== "object" || changes === null)) {
    throw new TypeError("evolve() needs an object of changes");
  }
  return Class["~evolve"](
    instance,
    (changes as MaybePartial | undefined)?.["~changes"]?.(Class) ?? changes ?? {},
  ) as Instance;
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
