// Operations on collections. Each takes a number of elements, and gives the work to time.
import { define, fromForm, frozen, patch, structure, tryStructure, unstructure, ValueMap } from "@attrs-ts/runtime";

// The subjects are compiled without the types of Node or of a browser.
declare const URLSearchParams: new (query: string) => object;

@frozen
class Key {
  x: number;
  y: number;
}

@define({ hash: true })
class Collections {
  list: Key[] = [];
  set: Set<Key> = new Set();
  map: Map<string, Key> = new Map();
}

@define
class Table {
  rows: { id: number; ticked: boolean; tags: string[] }[];
  ids: number[];
}

function check(holds: boolean): void {
  if (!holds) throw new Error("The operation gave a wrong result");
}

function keys(count: number): { x: number; y: number }[] {
  return Array.from({ length: count }, (_, index) => ({ x: index % 100, y: Math.floor(index / 100) }));
}

function entries(list: readonly { x: number; y: number }[]): Record<string, unknown> {
  return Object.fromEntries(list.map((key) => [`${key.x},${key.y}`, key]));
}

function parsed(data: unknown): unknown {
  return JSON.parse(JSON.stringify(data));
}

function reading(data: unknown): () => unknown {
  const input = parsed(data);
  return () => structure(Collections, input);
}

function comparing(data: unknown, reversed: unknown): () => unknown {
  const [a, b] = [data, reversed].map((each) => structure(Collections, parsed(each)));
  return () => check(a.equals(b));
}

export const OPERATIONS: Record<string, (count: number) => () => unknown> = {
  "structure/array": (count) => reading({ list: keys(count) }),
  "structure/set": (count) => reading({ set: keys(count) }),
  "structure/map": (count) => reading({ map: entries(keys(count)) }),
  "refuse/every": (count) => {
    const data = { list: keys(count).map(String) };
    return () => check(!tryStructure(Collections, data).ok);
  },
  "refuse/last": (count) => {
    const data = { list: [...keys(count), null] };
    return () => check(!tryStructure(Collections, data).ok);
  },
  "patch/map": (count) => {
    const value = structure(Collections, { map: entries(keys(count)) });
    // A third of the entries are changed, a third removed, and a third stay beside a new one.
    const changes = keys(count).map(({ x, y }, index) =>
      index % 3 === 2 ? [`new ${index}`, { x, y }] : [`${x},${y}`, index % 3 ? null : { x: -1 }],
    );
    const data = parsed({ map: Object.fromEntries(changes) });
    return () => check(patch(value, data).map.get("0,0")?.x === -1);
  },
  "fromForm/rows": (count) => {
    const rows = Array.from({ length: count }, (_, index) => `rows[${index}].id=${index}&rows[${index}].tags=a`);
    const form = new URLSearchParams(rows.join("&"));
    return () => check(fromForm(Table, form).rows.length === count);
  },
  "fromForm/repeated": (count) => {
    const form = new URLSearchParams("ids=1&".repeat(count));
    return () => check(fromForm(Table, form).ids.length === count);
  },
  "equals/array": (count) => comparing({ list: keys(count) }, { list: keys(count) }),
  "equals/set": (count) => comparing({ set: keys(count) }, { set: keys(count).reverse() }),
  "equals/map": (count) => comparing({ map: entries(keys(count)) }, { map: entries(keys(count).reverse()) }),
  "hashCode/set": (count) => {
    const value = structure(Collections, { set: keys(count) });
    return () => value.hashCode();
  },
  "unstructure/array": (count) => {
    const value = structure(Collections, { list: keys(count) });
    return () => unstructure(value);
  },
  ValueMap: (count) => {
    const [stored, sought] = [0, 1].map(() => keys(count).map((key) => new Key(key)));
    return () => {
      const map = new ValueMap(stored.map((key) => [key, true]));
      check(sought.every((key) => map.get(key)));
    };
  },
};
