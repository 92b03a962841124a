// Generated forms through compiled classes. FUZZ_RUNS and FUZZ_SEED change the search.
import fc from "fast-check";
import { build, load } from "../releases/releases";
import { damaged, fuzz, textOf } from "../support/fuzz";

const OLD = `
import { define } from "@attrs-ts/runtime";
@define export class Old { size: number }
`;

const SOURCE = `
import { define, field } from "@attrs-ts/runtime";
import { Old } from "old";
export * from "@attrs-ts/runtime";

interface Options { label: string; on: boolean; limit?: number; ids: number[] }
@define class Box<T> { value: T }
@define export class Node {
  name: string;
  done: boolean;
  tags: string[];
  count?: number;
  when?: Date;
  options: Options;
  children: Node[];
  byName: Record<string, number[]>;
  pair?: [string, number];
  pay?: { kind: "card"; save: boolean } | { kind: "cash"; notes: Set<number> };
  box?: Box<boolean[]>;
}
@define export class HoldsOld { old: Old }
export { Old };
`;

let program;

beforeAll(async () => {
  const output = await build("0.1.1", { "src/index.ts": OLD }, { declaration: true });
  const old = Object.fromEntries(Object.entries(output).map(([file, text]) => [`node_modules/old/${file}`, text]));
  program = load({ ...old, ...(await build("today", { ...old, "src/index.ts": SOURCE })) }, { ".": "today" });
});

const list = (item) => fc.array(item, { maxLength: 2 });
const numbers = fc.uniqueArray(fc.integer(), { maxLength: 2 });
const word = fc.oneof(textOf("a1,.[&= é", 1, 4), fc.constantFrom("on", "false", "2030-01-01T00:00"));
const text = fc.oneof(fc.constant(""), word);

const { node } = fc.letrec((tie) => ({
  node: fc.record(
    {
      name: text,
      done: fc.boolean(),
      tags: list(word),
      options: fc.record(
        { label: text, on: fc.boolean(), ids: numbers, limit: fc.integer() },
        { requiredKeys: ["label", "on", "ids"] },
      ),
      children: fc.oneof({ maxDepth: 2 }, fc.constant([]), list(tie("node"))),
      byName: fc.dictionary(
        fc.constantFrom("a", "0", "7", "20000", "__proto__", "constructor"),
        fc.array(fc.integer(), { minLength: 1, maxLength: 2 }),
      ),
      count: fc.integer(),
      when: fc.date({ noInvalidDate: true }).map((date) => date.toISOString()),
      pair: fc.tuple(text, fc.integer()),
      pay: fc.oneof(
        fc.record({ kind: fc.constant("card"), save: fc.boolean() }),
        fc.record({ kind: fc.constant("cash"), notes: numbers }),
      ),
      box: fc.record({ value: fc.array(fc.boolean(), { minLength: 1, maxLength: 3 }) }),
    },
    { requiredKeys: ["name", "done", "tags", "options", "children", "byName"] },
  ),
}));

/** What a page would send for some JSON. `choose(n)` picks one of the ways to write each part. */
function entriesOf(json, key, choose, inList = false): [string, string][] {
  if (json === false && !inList && choose(2)) return [];
  if (json === true && !inList && choose(2)) return ["false", "on"].map((value) => [key, value]);
  if (typeof json !== "object") return [[key, String(json)]];
  if (Array.isArray(json)) {
    const style = typeof json[0] === "object" ? choose(2) : choose(4);
    const keyAt = (index) => [`${key}[${index}]`, `${key}.${index}`, `${key}[]`, key][style];
    return json.flatMap((item, index) => entriesOf(item, keyAt(index), choose, true));
  }
  const keyOf = (name) => (!key ? name : choose(2) ? `${key}.${name}` : `${key}[${name}]`);
  return Object.entries(json).flatMap(([name, value]) => entriesOf(value, keyOf(name), choose));
}

const forms = fc.tuple(node, fc.array(fc.nat(3), { minLength: 8 })).map(([json, choices]) => {
  let next = 0;
  return { json, entries: entriesOf(json, "", (count) => choices[next++ % choices.length] % count) };
});

test("a form gives what its JSON gives, however its keys are written", () => {
  const { fromForm, Node, structure } = program;
  fuzz(
    forms,
    ({ json, entries }) => {
      const read = fromForm(Node, new URLSearchParams(entries), { unknownKeys: "reject" });
      expect(JSON.parse(JSON.stringify(read))).toEqual(JSON.parse(JSON.stringify(structure(Node, json))));
    },
    0.3,
  );
});

test("a damaged form gives a valid instance or a ValidationError", () => {
  const { Node, structure, tryFromForm, unstructure, ValidationError } = program;
  const queries = forms.map(({ entries }) => entries.map((entry) => entry.join("=")).join("&"));
  fuzz(
    damaged(queries, "&=.[]019a"),
    (query) => {
      const { ok, value, error } = tryFromForm(Node, new URLSearchParams(query), { timeZone: "Asia/Kolkata" });
      if (ok) expect(structure(Node, unstructure(value)).equals(value)).toBe(true);
      else expect(error instanceof ValidationError && error.issues.every(({ path }) => path.length > 0)).toBe(true);
    },
    0.3,
  );
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test.each([
  ["a hundred thousand keys", 100_000, (index) => `byName.k${index}=x`, "type"],
  ["a hundred thousand unknown keys", 100_000, (index) => `k${index}=x`, "unknown-key"],
  ["many lists with a high index", 2000, (index) => `byName.k${index}[10000]=1`, "limit"],
])("a form with %s gives one error", (_, length, entry, code) => {
  const query = ["name=a&options.label=a", ...Array.from({ length }, (_, index) => entry(index))].join("&");
  const { error } = program.tryFromForm(program.Node, new URLSearchParams(query), { unknownKeys: "reject" });
  expect(error.issues.map((issue) => issue.code)).toEqual(Array(100).fill(code));
});

test("a class compiled by 0.1.1 asks to be rebuilt", () => {
  const { fromEnv, fromForm, HoldsOld, Old } = program;
  const error = /cannot read a class compiled by attrs-ts 0\.1 \(its keys are size\)\. Rebuild/;
  expect(() => fromForm(Old, { size: "1" })).toThrow(error);
  expect(() => fromForm(HoldsOld, { old: { size: 1 } })).toThrow(error);
  expect(() => fromEnv(HoldsOld, { OLD__SIZE: "1" })).toThrow(error);
});
