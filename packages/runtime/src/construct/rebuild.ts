import { nameOf, recordOf } from "../describe/annotated.js";
import { misuse } from "../errors/misuse.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Values } from "../types/record.js";

type Constructor = new (...args: unknown[]) => object;

export function ownConstructor(Class: AnnotatedClass, cause?: unknown): TypeError {
  return misuse(
    `${nameOf(Class)} has its own constructor, which must pass its options object on untouched for evolve and structure`,
    cause,
  );
}

/** Calls a constructor with the values in `init`, the positional ones in their places. */
export function instantiate(Class: AnnotatedClass, init: Values): object {
  const values: unknown[] = [];
  for (const { positional, name, alias = name } of recordOf(Class).fields) if (positional) values.push(init[alias]);
  return new (Class as unknown as Constructor)(...values, init);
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
    instance = instantiate(Class, init);
  } catch (error) {
    throw arrived ? error : ownConstructor(Class, error);
  }
  if (!arrived) throw ownConstructor(Class);
  return instance;
}
