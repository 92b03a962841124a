import { requireInstance } from "../describe/annotated.js";
import type { ArrayForm, PlainInstance, Shallow, ShallowTuple, Tuple } from "./plain-types.js";
import { toObject, toPlain, type Entries, type WalkOptions } from "./walk.js";

export interface AstupleOptions extends WalkOptions {
  /** Makes the container for each instance. */
  tupleFactory?: (values: unknown[]) => unknown;
}

/** An instance's field values as an array, in order. What they hold is copied as by `asdict`, instances as arrays. */
export function astuple<Instance extends object, Recurse extends boolean = true, Retain extends boolean = false>(
  instance: Instance,
  options?: WalkOptions<Recurse, Retain> & { tupleFactory?: undefined; filter?: undefined },
): Recurse extends false ? ShallowTuple<Instance> : Tuple<Instance, Retain>;
export function astuple<Instance extends object, Recurse extends boolean = true, Retain extends boolean = false>(
  instance: Instance,
  options?: WalkOptions<Recurse, Retain> & { tupleFactory?: undefined },
): Recurse extends false ? Shallow<Instance>[keyof Shallow<Instance>][] : PlainInstance<Instance, ArrayForm, Retain>;
export function astuple<Made>(
  instance: object,
  options: WalkOptions & { tupleFactory: (values: unknown[]) => Made },
): Made;
export function astuple(instance: object, options?: AstupleOptions): unknown;
export function astuple(instance: object, options: AstupleOptions = {}): unknown {
  const { tupleFactory } = options;
  const fromInstance = (entries: Entries): unknown => {
    const values = entries.map(([, value]) => value);
    return tupleFactory ? tupleFactory(values) : values;
  };
  return toPlain(instance, requireInstance(instance, "astuple"), { ...options, fromInstance, fromObject: toObject });
}
