import { equals, ValueSet } from "../../packages/runtime/src/compare/public";
import * as c from "../../packages/runtime/src/converters";
import type { Field } from "../../packages/runtime/src/types/field";
import { FAILED } from "../../packages/runtime/src/errors/faults";
import { withContext } from "../../packages/runtime/src/rules/context";
import { locateFailure, toConverting } from "../../packages/runtime/src/rules/converting";

const field = { name: "size" } as Field;

function failureOf(converter: unknown, input: unknown): unknown {
  try {
    return toConverting(converter)(input, {}, field);
  } catch (error) {
    return locateFailure(error, input);
  }
}

test.each<[string, (value: any) => unknown, [unknown, unknown][], unknown[]]>([
  [
    "toInt",
    c.toInt,
    [
      [" 12 ", 12],
      ["-0", 0],
      ["+7", 7],
      [3, 3],
    ],
    ["", "12px", "1e3", "0x10", "1.0", 1.5, "9007199254740993", null, true],
  ],
  [
    "toNumber",
    c.toNumber,
    [
      ["-1.5", -1.5],
      ["1e3", 1000],
      [".5", 0.5],
    ],
    ["", " ", "1,5", "0x10", "1e999", NaN, null, []],
  ],
  [
    "toBool",
    c.toBool,
    [
      ["YES", true],
      ["f", false],
      [1, true],
      [false, false],
    ],
    ["", "maybe", 2, null, ["1"]],
  ],
  [
    "toDate",
    c.toDate,
    [
      ["1970-01-02", new Date(86_400_000)],
      [new Date(1), new Date(1)],
    ],
    ["2031-04-31", "1", new Date(NaN), 0],
  ],
])("%s reads what is plain and refuses the rest", (_name, convert, good, bad) => {
  expect(good.map(([input]) => convert(input))).toEqual(good.map(([, output]) => output));
  for (const value of bad) expect(failureOf(convert, value)).toEqual({ path: [], value, text: expect.any(String) });
});

test("converters get one argument", () => {
  expect(c.each(parseInt)(["10", "10", "10"])).toEqual([10, 10, 10]);
  expect(toConverting([parseInt, String])("10", {}, field)).toBe("10");
});

test("optional, defaultIfNull and pipe", () => {
  expect([null, undefined, "1"].map(c.optional<string, number, null | undefined>(c.toInt))).toEqual([
    null,
    undefined,
    1,
  ]);
  expect([null, undefined, 0].map(c.defaultIfNull(5))).toEqual([5, 5, 0]);
  const orEmpty = c.defaultIfNull(() => []);
  expect(orEmpty(null)).not.toBe(orEmpty(null));
  expect(c.pipe(c.toInt, (n) => n + 1, String)("1")).toBe("2");
});

test("each names the index, at any depth", () => {
  expect(failureOf(c.each(c.each(c.toInt)), [[], ["1", "x"]])).toEqual({
    path: [1, 1],
    value: "x",
    text: "must be an integer",
  });
  expect(failureOf(c.each(BigInt), ["1", "x"])).toMatchObject({
    path: [1],
    value: "x",
    cause: { name: "SyntaxError" },
  });
  expect(() => c.each(c.toInt)(["1", "x"])).toThrow("[1]: must be an integer");
  expect(() => c.each(c.toInt)("12" as any)).toThrow("must be an array");
});

test("withContext works inside every combinator, and fails the whole without an instance", () => {
  const scale = withContext((value: number, self) => value * self.factor);
  const converter = c.pipe(c.optional(c.each(scale)), String);
  expect(toConverting(converter)([1, 2], { factor: 3 }, field)).toBe("3,6");
  expect(toConverting(converter)([1, 2], undefined, field)).toBe(FAILED);
  expect(() => converter([1])).toThrow("withContext()");
});

describe("deepFreeze", () => {
  test("freezes an equal copy and leaves the original alone", () => {
    const original = { list: [{ n: 1 }], map: new Map([[1, [2]]]), set: new Set([1]), date: new Date(0) };
    const frozen = c.deepFreeze(original);
    const changes: ((value: typeof original) => unknown)[] = [
      ({ list }) => list.push({ n: 2 }),
      ({ list }) => (list[0].n = 2),
      ({ map }) => map.get(1)?.push(3),
      ({ map }) => map.clear(),
      ({ set }) => set.add(2),
      ({ date }) => date.setUTCFullYear(2000),
    ];
    for (const change of changes) expect(() => change(frozen)).toThrow(TypeError);
    expect(frozen).toEqual(original);
    expect(equals(c.deepFreeze(frozen), original)).toBe(true);
    for (const change of changes) change(original);
    expect(frozen.list).toEqual([{ n: 1 }]);
  });

  test("keeps cycles, __proto__ keys and lookup by value", () => {
    const value = JSON.parse('{"__proto__":{"on":true}}');
    Object.assign(value, { self: value, set: new ValueSet([[1]]) });
    const frozen = c.deepFreeze(value);
    expect(frozen.self).toBe(frozen);
    expect([frozen.on, Object.keys(frozen)[0], frozen.set.has([1])]).toEqual([undefined, "__proto__", true]);
  });

  test("shares instances, and refuses bytes and endless nesting", () => {
    const url = new URL("https://example.com");
    expect(c.deepFreeze([url])[0]).toBe(url);
    expect(() => c.deepFreeze([new Uint8Array(1)])).toThrow("cannot be frozen");
    expect(() => c.deepFreeze(JSON.parse("[".repeat(5000) + "]".repeat(5000)))).toThrow("nested deeper");
  });
});
