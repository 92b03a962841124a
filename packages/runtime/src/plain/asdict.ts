import type { FieldTypes } from "../declare/phantom.js";
import { requireInstance } from "../describe/annotated.js";
import type { PlainInstance, Shallow } from "./plain-types.js";
import { toObject, toPlain, type Entries, type ValueSerializer, type WalkOptions } from "./walk.js";

export interface AsdictOptions extends WalkOptions {
  /** Called for each field before its value is copied, and then for each value inside that is no container. */
  valueSerializer?: ValueSerializer;
  /** Makes the container for each instance and each plain object. */
  dictFactory?: (entries: Entries) => unknown;
}

/** The options that leave the values' types known. */
type Typed<Recurse extends boolean, Retain extends boolean> = WalkOptions<Recurse, Retain> & {
  valueSerializer?: undefined;
  dictFactory?: undefined;
};

/**
 * An instance's fields as a plain object, keyed by field name, hidden and private ones included. Instances, arrays,
 * plain objects, maps and sets inside it are copied in turn; any other value is shared.
 */
export function asdict<Instance extends object, Recurse extends boolean = true, Retain extends boolean = false>(
  instance: Instance,
  options?: Typed<Recurse, Retain> & { filter?: undefined },
): Recurse extends false ? Shallow<Instance> : PlainInstance<Instance, "dict", Retain>;
export function asdict<Instance extends object, Recurse extends boolean = true, Retain extends boolean = false>(
  instance: Instance,
  options?: Typed<Recurse, Retain>,
): Recurse extends false ? Partial<Shallow<Instance>> : PlainInstance<Instance, "filtered", Retain>;
export function asdict<Instance extends object>(
  instance: Instance,
  options?: AsdictOptions & { dictFactory?: undefined },
): { -readonly [Name in keyof FieldTypes<Instance>]?: unknown };
export function asdict<Dict>(
  instance: object,
  options: Omit<AsdictOptions, "dictFactory"> & { dictFactory: (entries: Entries) => Dict },
): Dict;
export function asdict(instance: object, options?: AsdictOptions): unknown;
export function asdict(instance: object, options: AsdictOptions = {}): unknown {
  const make = options.dictFactory ?? toObject;
  const Class = requireInstance(instance, "asdict");
  return toPlain(instance, Class, { ...options, givenOnly: true, fromInstance: make, fromObject: make });
}
