// Inheritance, worked out from facts alone.
import { isPositional, localOptions, type ClassFacts, type ClassOptions, type FieldFacts } from "../../parse/facts.js";

export interface FlatField {
  readonly facts: FieldFacts;
  readonly inherited: boolean;
  readonly positional: boolean;
}

/** Every field of the last class in a line of descent. A redeclared field takes the subclass's position. */
export function flattenFields(line: readonly ClassFacts[]): FlatField[] {
  return line.reduce<FlatField[]>((above, owner) => {
    const keepsPositions = !owner.ownConstructor && localOptions(owner).kwOnly === false;
    const inherited = above
      .filter(({ facts }) => !owner.fields.some(({ name }) => name === facts.name))
      .map(({ facts, positional }) => ({ facts, inherited: true, positional: positional && keepsPositions }));
    return [
      ...inherited,
      ...owner.fields.map((facts) => ({ facts, inherited: !!facts.borrowed, positional: isPositional(facts, owner) })),
    ];
  }, []);
}

/** What any class in the line says beats every project default, and the root's defaults beat a later project's. */
export function flattenOptions(line: readonly ClassFacts[]): ClassOptions {
  const layers = [...line.map(({ defaults }) => defaults).reverse(), ...line.map(({ options }) => options)];
  const { kwOnly, frozen } = localOptions(line[line.length - 1]);
  return Object.assign({}, ...layers, { kwOnly, frozen }) as ClassOptions;
}
