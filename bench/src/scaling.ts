// Prints, for each operation, its time on ten times the elements divided by its time on the few.
import assert from "node:assert/strict";
import { define, frozen, structure, tryStructure, unstructure, ValueMap } from "@attrs-ts/runtime";
import { timeInTurns, warmUp } from "./timing.js";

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

const FEW = 200;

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
  return () => assert.ok(a.equals(b));
}

const OPERATIONS: Record<string, (count: number) => () => unknown> = {
  "`structure`, array": (count) => reading({ list: keys(count) }),
  "`structure`, Set": (count) => reading({ set: keys(count) }),
  "`structure`, Map": (count) => reading({ map: entries(keys(count)) }),
  "`structure`, every element wrong": (count) => {
    const data = { list: keys(count).map(String) };
    return () => assert.ok(!tryStructure(Collections, data).ok);
  },
  "`structure`, last element wrong": (count) => {
    const data = { list: [...keys(count), null] };
    return () => assert.ok(!tryStructure(Collections, data).ok);
  },
  "`equals`, array": (count) => comparing({ list: keys(count) }, { list: keys(count) }),
  "`equals`, Set in reverse order": (count) => comparing({ set: keys(count) }, { set: keys(count).reverse() }),
  "`equals`, Map in reverse order": (count) =>
    comparing({ map: entries(keys(count)) }, { map: entries(keys(count).reverse()) }),
  "`hashCode`, Set": (count) => {
    const value = structure(Collections, { set: keys(count) });
    return () => value.hashCode();
  },
  "`unstructure`, array": (count) => {
    const value = structure(Collections, { list: keys(count) });
    return () => unstructure(value);
  },
  "`ValueMap`, set and get": (count) => {
    const [stored, sought] = [0, 1].map(() => keys(count).map((key) => new Key(key)));
    return () => {
      const map = new ValueMap(stored.map((key) => [key, true]));
      assert.ok(sought.every((key) => map.get(key)));
    };
  },
};

const ratios: [string, number][] = [];
for (const [name, prepare] of Object.entries(OPERATIONS)) {
  const [few, many] = await timeInTurns([FEW, FEW * 10].map((count) => warmUp(prepare(count))));
  ratios.push([name, many / few]);
}
console.log(JSON.stringify(ratios));
