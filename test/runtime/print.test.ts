import vm from "node:vm";
import { repr } from "../../packages/runtime/src/compat/repr";
import { show } from "../../packages/runtime/src/print/show";

class Box {
  constructor(public item: unknown) {}

  toString(): string {
    return repr(this, Box, "Box", () => `item=${show(this.item)}`);
  }
}

class Silent {
  secret = "hunter2";
}

test.each<[unknown, string]>([
  [['a"b', 1n, -0, null, undefined, Symbol("s")], '["a\\"b", 1n, -0, null, undefined, Symbol(s)]'],
  [{ a: 1, "b c": {}, toString: 2 }, '{a: 1, "b c": {}, toString: 2}'],
  [Object.assign(Object.create(null), { a: 1 }), "{a: 1}"],
  [new Map([["a", new Set([1, 2])]]), 'Map{"a" => Set{1, 2}}'],
  [[new Date(0), new Date(NaN)], "[1970-01-01T00:00:00.000Z, Invalid Date]"],
  [Buffer.from([1, 2]), "Uint8Array{1, 2}"],
  [[/a/g, new URL("https://example.com/"), { toString: () => "mine" }], "[/a/g, https://example.com/, mine]"],
  [parseInt, "[Function parseInt]"],
  [new Silent(), "[Silent]"],
  [new (class {})(), "[Object]"],
  [vm.runInNewContext("({ a: new Set([[]]) })"), "{a: Set{[]}}"],
  [new Box([new Box(1)]), "Box(item=[Box(item=1)])"],
  [new (class Crate extends Box {})(1), "Crate(item=1)"],
])("show: %#", (value, text) => {
  expect(show(value)).toBe(text);
});

test("a cycle is marked, and a value that is merely repeated is not", () => {
  const shared = [1];
  const items: unknown[] = [shared, shared];
  const box = new Box(items);
  items.push(items, box);
  expect(String(box)).toBe("Box(item=[[1], [1], ..., ...])");
});

test.each<[string, (next: unknown) => unknown]>([
  ["instances", (next) => new Box([next])],
  ["instances in maps", (next) => new Box(new Map([[1, next]]))],
  ["records", (next) => ({ next: [next] })],
  ["arrays", (next) => [next]],
])("1,000 levels of %s print and 1,002 do not", (_name, wrap) => {
  const deep = (length: number): unknown => Array.from({ length }).reduce(wrap, "end");
  expect(() => show(deep(1002))).toThrow("nested deeper than 1000 levels");
  expect(show(deep(1000))).toContain('"end"');
});
