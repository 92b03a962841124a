import { nameOf } from "../describe/annotated.js";
import type { AnnotatedClass, Values } from "../describe/record.js";
import { misuse } from "../errors/misuse.js";

type Constructor = new (...args: unknown[]) => object;

export function ownConstructor(Class: AnnotatedClass, cause?: unknown): TypeError {
  return misuse(
    `${nameOf(Class)} has its own constructor, which must pass its options object on untouched for evolve and structure`,
    cause,
  );
}

function positionalValues(Class: AnnotatedClass, init: Values): unknown[] {
  return Class["~class"]()
    .fields.filter(({ positional }) => positional)
    .map(({ name, alias }) => init[alias ?? name]);
}

/**
 * Constructs a class that may have a constructor of its own. Generated code reads `~via`, which shows that these
 * very values reached it and were not replaced on the way.
 */
export function rebuild(Class: AnnotatedClass, init: Values): object {
  const via = init["~via"];
  let arrived = false;
  Object.defineProperty(init, "~via", { enumerable: false, get: () => ((arrived = true), via) });
  let instance: object;
  try {
    instance = new (Class as unknown as Constructor)(...positionalValues(Class, init), init);
  } catch (error) {
    throw arrived ? error : ownConstructor(Class, error);
  }
  if (!arrived) throw ownConstructor(Class);
  return instance;
}
