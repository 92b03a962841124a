// `patch` beside RFC 7396, and on hostile input. Its other rules are in fixtures/run/parts/patch.ts.
import fc from "fast-check";
import { build, load } from "../releases/releases";

const SEED = 20263;

const SOURCE = `
import { define, field, frozen, validators } from "@attrs-ts/runtime";
export { patch, tryStructure, unstructure, ValidationError } from "@attrs-ts/runtime";

@define export class Untyped { value?: unknown }

type Tree = string | number | (string | number | { [key: string]: string })[] | { [key: string]: Tree };
@define export class Typed { value?: Tree }

@frozen export class Author { givenName: string; familyName?: string }
@frozen export class Article {
  title: string;
  author: Author;
  tags: string[];
  content: string;
  phoneNumber?: string;
}

@frozen({ rename: "snake_case" })
export class Line { unitPrice: number = field({ validator: validators.ge(0) }); note?: string; at?: Date }
@define export class Order {
  name: string;
  line: Line;
  spare?: Line;
  list?: Line[];
  byKey: Record<string, Line>;
  counts?: Map<string, number>;
  gift?: { note: string; wrap?: boolean; line?: Line; more?: Record<string, { size?: number }> };
  next?: Order;
}
`;

let compiled;

beforeAll(async () => {
  compiled = load(await build("today", { "src/index.ts": SOURCE }), { ".": "today" });
});

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const parsed = (value) => JSON.parse(JSON.stringify(value));
const make = (Class, data) => compiled.tryStructure(Class, data).value;

/** The algorithm of the RFC's section 2. */
function merge(target, patch) {
  if (!isObject(patch)) return patch;
  const entries = new Map(Object.entries(isObject(target) ? target : {}));
  for (const [name, value] of Object.entries(patch)) {
    if (value === null) entries.delete(name);
    else entries.set(name, merge(entries.get(name), value));
  }
  return Object.fromEntries(entries);
}

function refusalOf(instance, data, options?) {
  try {
    compiled.patch(instance, data, options);
  } catch (error: any) {
    if (error instanceof compiled.ValidationError) return error;
    throw error;
  }
  throw new Error("expected a ValidationError");
}

/** Target, patch and result, from Appendix A of RFC 7396 (Hoffman and Snell, 2014). */
const APPENDIX: [unknown, unknown, unknown][] = [
  [{ a: "b" }, { a: "c" }, { a: "c" }],
  [{ a: "b" }, { b: "c" }, { a: "b", b: "c" }],
  [{ a: "b" }, { a: null }, {}],
  [{ a: "b", b: "c" }, { a: null }, { b: "c" }],
  [{ a: ["b"] }, { a: "c" }, { a: "c" }],
  [{ a: "c" }, { a: ["b"] }, { a: ["b"] }],
  [{ a: { b: "c" } }, { a: { b: "d", c: null } }, { a: { b: "d" } }],
  [{ a: [{ b: "c" }] }, { a: [1] }, { a: [1] }],
  [
    ["a", "b"],
    ["c", "d"],
    ["c", "d"],
  ],
  [{ a: "b" }, ["c"], ["c"]],
  [{ a: "foo" }, null, null],
  [{ a: "foo" }, "bar", "bar"],
  [{ e: null }, { a: 1 }, { e: null, a: 1 }],
  [[1, 2], { a: "b", c: null }, { a: "b" }],
  [{}, { a: { bb: { ccc: null } } }, { a: { bb: {} } }],
];

test.each(APPENDIX)("%j with %j gives %j", (target, patch, result) => {
  const { Untyped, Typed } = compiled;
  expect(merge(target, patch)).toEqual(result);
  expect(compiled.patch(new Untyped({ value: target }), { value: patch }).value).toEqual(result);
  // This type has no null, so it cannot hold one of the targets, and a null in place of the whole removes the field.
  const typed = make(Typed, { value: target });
  if (typed) expect(compiled.patch(typed, { value: patch }).value).toEqual(result ?? undefined);
});

test("the example of the RFC's section 3 works on classes", () => {
  const author = { givenName: "John", familyName: "Doe" };
  const article = make(compiled.Article, { title: "Goodbye!", author, tags: ["example", "sample"], content: "same" });
  const changes = { title: "Hello!", phoneNumber: "+01-123-456-7890", author: { familyName: null }, tags: ["example"] };
  expect(parsed(compiled.patch(article, changes))).toEqual({
    ...changes,
    author: { givenName: "John" },
    content: "same",
  });
});

const key = fc.constantFrom("a", "b", "c", "constructor", "__proto__");
const dictionary = (value) => fc.array(fc.tuple(key, value), { maxLength: 3 }).map(Object.fromEntries);

/** Orders as JSON. With `loose`, any key may be missing or null, and a few values are wrong. */
function orders(loose: boolean, depth = 2) {
  const orNull = (value) =>
    loose ? fc.oneof({ weight: 12, arbitrary: value }, { weight: 2, arbitrary: fc.constant(null) }) : value;
  const object = (required, optional) => {
    const entries = Object.entries({ ...required, ...optional }).map(([name, value]) => [name, orNull(value)]);
    return fc.record(Object.fromEntries(entries), { requiredKeys: loose ? [] : Object.keys(required) });
  };
  const number = fc.integer({ min: loose ? -1 : 0, max: 30 });
  const at = fc.date({ min: new Date(0), max: new Date(2e12), noInvalidDate: true }).map((date) => date.toISOString());
  const line = object({ unit_price: number }, { note: fc.string(), at });
  const more = dictionary(orNull(object({}, { size: number })));
  return object(
    { name: fc.string(), line, byKey: dictionary(orNull(line)) },
    {
      spare: line,
      list: fc.array(line, { maxLength: 1 }),
      counts: dictionary(orNull(number)),
      gift: object({ note: fc.string() }, { wrap: fc.boolean(), line, more }),
      ...(depth > 0 && { next: orders(loose, depth - 1) }),
    },
  );
}

test("it agrees with a plain merge of the JSON forms, in what it gives and in what it refuses", () => {
  const outcomes = { applied: 0, refused: 0 };
  const agrees = (json, changes) => {
    const order = make(compiled.Order, parsed(json));
    const before = JSON.stringify(order);
    const expected = compiled.tryStructure(compiled.Order, parsed(merge(parsed(json), parsed(changes))));
    if (expected.ok) {
      const result = compiled.patch(order, parsed(changes));
      expect(parsed(result)).toEqual(parsed(expected.value));
      expect(result.equals(expected.value)).toBe(true);
    } else {
      const paths = ({ issues }) => issues.map(({ path }) => path.join(".")).sort();
      expect(paths(refusalOf(order, parsed(changes)))).toEqual(paths(expected.error));
    }
    expect(JSON.stringify(order)).toBe(before);
    outcomes[expected.ok ? "applied" : "refused"]++;
  };
  const numRuns = Number(process.env.PATCH_RUNS ?? 800);
  fc.assert(fc.property(orders(false), orders(true, 1), agrees), { seed: SEED, numRuns });
  expect(Math.min(outcomes.applied, outcomes.refused)).toBeGreaterThan(50);
});

test("it agrees with a plain merge on values of type unknown", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, 1, "a", [null]),
      dictionary(tie("value")),
      dictionary(tie("value")),
    ),
  }));
  const agrees = (target, changes) => {
    const result = compiled.patch(new compiled.Untyped({ value: target }), { value: changes });
    expect(JSON.stringify(result.value)).toBe(JSON.stringify(merge(target, changes)));
  };
  fc.assert(fc.property(value, value, agrees), { seed: SEED, numRuns: 500 });
});

describe("hostile input", () => {
  const plain = { name: "", line: { unit_price: 1 }, byKey: {} };
  const order = () => make(compiled.Order, plain);
  const nested = (name, levels, inner = {}) =>
    Array.from({ length: levels }).reduce((value) => ({ [name]: value }), inner);
  const keys = (value) => Object.fromEntries(Array.from({ length: 100_000 }, (_, index) => [`k${index}`, value]));

  test("nesting past the limit is one issue with its path", () => {
    const cyclic: any = {};
    cyclic.a = cyclic.b = cyclic;
    const cases = [
      [order(), nested("next", 100_000)],
      [new compiled.Untyped(), { value: nested("a", 100_000) }],
      [new compiled.Typed(), { value: cyclic }],
    ];
    for (const [instance, data] of cases) {
      const { issues } = refusalOf(instance, data);
      expect(issues.map(({ code, path }) => [code, path.length])).toEqual([["limit", 1000]]);
    }
  });

  test("nesting within the limit works", () => {
    const chain = make(
      compiled.Order,
      Array.from({ length: 900 }).reduce((next) => ({ ...plain, next }), plain),
    );
    let last = compiled.patch(chain, nested("next", 900, { name: "last" }));
    while (last.next) last = last.next;
    expect(last.name).toBe("last");
  });

  test("__proto__ is a key like any other", () => {
    const data =
      '{"__proto__":{"name":"x"},"constructor":{"prototype":{"x":1}},"byKey":{"__proto__":{"unit_price":2}}}';
    const result = compiled.patch(order(), JSON.parse(data));
    expect([result.name, Object.keys(result.byKey), ({} as any).x]).toEqual(["", ["__proto__"], undefined]);
    expect(result.byKey.unitPrice).toBeUndefined();
    const { issues } = refusalOf(result, JSON.parse(data.replace("2", '"2"')), { unknownKeys: "reject" });
    expect(issues.map(({ path }) => path.join("."))).toEqual([
      "byKey.__proto__.unit_price",
      "__proto__",
      "constructor",
    ]);
  });

  test("a hundred thousand keys are applied, removed or refused", () => {
    const full = compiled.patch(order(), { counts: keys(1) });
    expect(full.counts.get("k99999")).toBe(1);
    expect(compiled.patch(full, { counts: keys(null) }).counts.size).toBe(0);
    const refusals = [
      refusalOf(full, { counts: keys("1") }),
      refusalOf(order(), { byKey: keys({}) }),
      refusalOf(order(), keys(null), { unknownKeys: "reject" }),
    ];
    expect(refusals.map(({ issues }) => `${issues.length} ${issues[0].path.join(".")}`)).toEqual([
      "100 counts.k0",
      "100 byKey.k0.unit_price",
      "100 k0",
    ]);
  });
});
