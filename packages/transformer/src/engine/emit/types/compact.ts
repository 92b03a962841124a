// What keeps the code for large types small. It is too large for V8 to inline, and a bundle pays for every byte.
import { isCarried } from "../../model/json/left-out.js";
import { isScalar } from "../../model/types/queries.js";
import type { ObjectType, Property, TypeNode } from "../../model/types/nodes.js";

const WIDE = 8;

/** A wide type calls a function for each scalar property, in a third of the bytes that the test and its fault take. */
export function isWide({ properties, family }: ObjectType): boolean {
  return properties.length > WIDE || family.some((relative) => relative.properties.length > WIDE);
}

/** Whether other properties are likely to have the same type, and so to share its function. */
export function isShared(type: TypeNode): boolean {
  return isScalar(type) && type.kind !== "literal" && type.kind !== "never";
}

function has({ properties }: ObjectType, { name, optional, type }: Property): boolean {
  return properties.some((each) => each.name === name && each.optional === optional && each.type === type);
}

const cores = new WeakMap<readonly ObjectType[], ObjectType>();

export interface Parts {
  /** The properties that a family of wide types has in common, which one function handles for them all. */
  readonly core: ObjectType | undefined;
  readonly rest: readonly Property[];
}

export function partsOf(type: ObjectType): Parts {
  const { family } = type;
  const whole = { core: undefined, rest: type.properties };
  if (family.length < 2) return whole;
  let core = cores.get(family);
  if (!core) {
    const properties = family[0].properties.filter((each) => family.every((relative) => has(relative, each)));
    cores.set(family, (core = { ...family[0], hint: `${family[0].hint}Core`, properties, indexes: [], family: [] }));
  }
  const common = core.properties;
  // A type that was modelled after the core was settled may not have all of it.
  if (!isWide(core) || !common.every((each) => has(type, each))) return whole;
  return { core, rest: type.properties.filter(({ name }) => !common.some((each) => each.name === name)) };
}

/** The same, without the properties that JSON leaves out. */
export function carriedPartsOf(type: ObjectType): Parts {
  const { core, rest } = partsOf(type);
  return { core, rest: rest.filter(isCarried) };
}
