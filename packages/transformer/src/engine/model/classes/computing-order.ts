// A redeclared field moves to the end of the keys, but the code that reads it must still run after it is set.
import type { ClassFacts, Reads } from "../../parse/facts.js";
import { flattenFields } from "./flatten.js";

type Needs = ReadonlyMap<string, readonly string[]>;

function reaches(needs: Needs, from: string, to: string): boolean {
  const found = new Set([from]);
  for (const name of found) for (const next of needs.get(name) ?? []) found.add(next);
  return found.has(to);
}

export interface ComputingOrder {
  readonly names: readonly string[];
  /** Each field that reads another which must be computed after it, since that one reads it in turn. */
  readonly circles: readonly { readonly field: string; readonly other: string }[];
}

/**
 * The names of the last class's fields, in the order in which to compute them. That is the order of the keys, except
 * that a field comes before any whose default or converter reads it. `reads` has an entry for each class in `line`.
 */
export function computingOrder(line: readonly ClassFacts[], reads: readonly Reads[]): ComputingOrder {
  const names = flattenFields(line).map(({ facts }) => facts.name);
  const [seen, assumed] = [new Map<string, string[]>(), new Map<string, string[]>()];
  line.forEach((owner, index) => {
    const order = flattenFields(line.slice(0, index + 1)).map(({ facts }) => facts.name);
    for (const { name, default: kind } of owner.fields) {
      const read = Object.hasOwn(reads[index], name) ? reads[index][name] : undefined;
      // A method can be overridden, and release 0.1 recorded nothing. Such code may read any field that came before it.
      const isOpen = read ? read.some((each) => !names.includes(each)) : kind === "dependent";
      seen.set(name, read?.filter((each) => names.includes(each)) ?? []);
      assumed.set(name, isOpen ? order.slice(0, order.indexOf(name)) : []);
    }
  });

  // A need that would close a circle is dropped. The order of the keys decides first, then what was seen.
  const needs = new Map(names.map((name): [string, string[]] => [name, []]));
  const add = (given: Needs, isWanted: (name: string, needed: string) => boolean): void => {
    for (const [name, list] of given)
      for (const needed of list)
        if (isWanted(name, needed) && !reaches(needs, needed, name)) needs.get(name)?.push(needed);
  };
  const isLater = (name: string, needed: string): boolean => names.indexOf(needed) > names.indexOf(name);
  if (![seen, assumed].some((given) => [...given].some(([name, list]) => list.some((each) => isLater(name, each)))))
    return { names, circles: [] };
  add(seen, (name, needed) => !isLater(name, needed));
  add(seen, isLater);
  add(assumed, () => true);

  const order = new Set<string>();
  const place = (name: string): void => {
    if (order.has(name)) return;
    for (const needed of names.filter((each) => needs.get(name)?.includes(each))) place(needed);
    order.add(name);
  };
  names.forEach(place);
  const circles = [...seen].flatMap(([field, list]) =>
    list.filter((other) => other !== field && !needs.get(field)?.includes(other)).map((other) => ({ field, other })),
  );
  return { names: [...order], circles };
}
