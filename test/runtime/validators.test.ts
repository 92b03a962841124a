import vm from "node:vm";
import fc from "fast-check";
import * as valibot from "valibot";
import { z } from "zod";
import type { Field } from "../../packages/runtime/src/types/field";
import { withContext } from "../../packages/runtime/src/rules/context";
import { toRule } from "../../packages/runtime/src/rules/rule";
import * as v from "../../packages/runtime/src/validators";

const field = { name: "size" } as Field;
const refusals = (validator: unknown, value: unknown, sources?: string[]) =>
  toRule(validator, sources)(value, { max: 5 }, field);
const texts = (...args: Parameters<typeof refusals>) => refusals(...args)?.map(({ text }) => text);

enum Size {
  S = 10,
  L = 20,
}

test.each<[string, (value: any) => boolean, unknown[], unknown[]]>([
  ["must be >= 0", v.ge(0), [0, 1n, Infinity], [-1, NaN, null, "1"]],
  ["must be <= Infinity", v.le(Infinity), [Infinity], [NaN]],
  ['must be < "b"', v.lt("b"), ["a"], ["b", 0]],
  ["must be > 1970-01-01T00:00:00.000Z", v.gt(new Date(0)), [new Date(1)], [new Date(0), new Date(NaN), 5]],
  ["must differ from [0]", v.ne([0]), [[1]], [[0]]],
  ["must have a length of at least 1", v.minLen(1), ["a", [1], new Set([1]), new Map([[1, 1]])], ["", new Set(), null]],
  ["must have a length of at most 1", v.maxLen(1), ["", [1]], ["ab", 0]],
  ["must be an integer", v.integer(), [1], [1.5, NaN]],
  ["must be finite", v.finite(), [1.5], [Infinity, NaN]],
  ["must be a function", v.isCallable(), [parseInt], [{}]],
  ["must be one of [10, 20]", v.oneOf(Size), [10, 20], ["S", 0]],
  ['must be one of ["a", [1]]', v.oneOf(new Set(["a", [1]])), ["a", [1]], ["b", [2]]],
  [
    "must be an instance of Date or Number",
    v.instanceOf(Date, Number),
    [1, vm.runInNewContext("new Date")],
    ["1", {}, null],
  ],
  ["must match /a|ab/", v.matches("a|ab"), ["a", "ab"], ["abc", "ba", "a\n"]],
  ["must match /^a$/gim", v.matches(/^a$/gim), ["a", "A", "a"], ["a\nb", "b\na"]],
  [
    "must be an email address",
    v.email(),
    ["a@b", "a.b+c@d-e.f", `a@${"b".repeat(63)}`],
    ["a", "@b", "a@", "a@b.", "a@-b", "a@b-.c", "a@b..c", "é@b", "a@b\n", "a@b@c", `a@${"b".repeat(64)}`, 1],
  ],
  [
    "must be a UUID",
    v.uuid(),
    ["00000000-0000-0000-0000-00000000000F"],
    ["0".repeat(32), "g0000000-0000-0000-0000-000000000000", null],
  ],
  [
    "must be a URL with the protocol http or https",
    v.url(),
    ["http://a", "HTTPS://u:p@é.example:8/a?b#c", `http://a/${"b".repeat(5000)}`],
    [
      "a.b",
      "javascript:alert(1)",
      "https:a.b",
      "https:///a",
      " http://a",
      "http://a\n",
      "http://a\\b",
      "http://a:x",
      `http://${"é".repeat(1001)}`,
    ],
  ],
  ["must be a URL with the protocol mailto", v.url({ protocols: ["mailto:"] }), ["mailto:a@b"], ["http://a"]],
  [
    "must be a multiple of 0.01",
    v.multipleOf(0.01),
    [0, 0.07, -19.99, 1e300, 5n],
    [0.001, 0.1 + 0.2, 1e-300, NaN, Infinity, "1"],
  ],
  ["must be a multiple of 3", v.multipleOf(3n), [3, 3n * 10n ** 30n], [1.5, 10n ** 30n]],
  [
    "must have no duplicates",
    v.unique(),
    [[], [1, "1", [1], [2]]],
    [[NaN, NaN], [0, -0], new Set([[1], [1]]), [new Date(0), new Date(0)], 1],
  ],
  ["must be > 0", v.optional([v.gt(0), v.lt(9)]), [null, undefined, 1], [0]],
  ["must be < 0 or (be > 5 and be an integer)", v.or(v.lt(0), v.and(v.gt(5), v.integer())), [-1, 6], [0, 6.5]],
  ["must not (be < 0 or be > 5)", v.not(v.or(v.lt(0), v.gt(5))), [0], [-1, 6]],
])("%s", (text, validator, good, bad) => {
  expect(good.map(validator)).toEqual(good.map(() => true));
  expect(bad.map((value) => texts(validator, value))).toEqual(bad.map(() => [text]));
});

test("email agrees with the pattern that HTML gives", () => {
  const label = "[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?";
  const html = new RegExp(`^[a-z0-9.!#$%&'*+/=?^_\`{|}~-]+@${label}(?:\\.${label})*$`, "i");
  const text = fc.string({
    unit: fc.constantFrom("a", "Z", "1", "a".repeat(31), ".", "-", "_", "@", " "),
    maxLength: 6,
  });
  const agrees = (local, domain) => v.email()(`${local}@${domain}`) === html.test(`${local}@${domain}`);
  fc.assert(fc.property(text, text, agrees), { seed: 1, numRuns: 5000 });
});

test("multipleOf agrees with whole numbers at every scale", () => {
  const parts = [
    fc.integer({ min: -1e6, max: 1e6 }),
    fc.integer({ min: 1, max: 30 }),
    fc.integer({ min: -30, max: 30 }),
  ] as const;
  const agrees = (value, step, power) =>
    v.multipleOf(Number(`${step}e${power}`))(Number(`${value}e${power}`)) === (value % step === 0);
  fc.assert(fc.property(...parts, agrees), { seed: 1, numRuns: 5000 });
});

// Quadratic time would take these far past the test's limit.
test("megabytes are judged", () => {
  for (const unit of ["a", "a.", "a-", "@", "é", `${"a".repeat(63)}.`]) {
    const long = unit.repeat(4e6 / unit.length);
    for (const text of [`${long}(`, `a@${long}.`, `http://${long}:x`])
      expect([v.email()(text), v.uuid()(text), v.url()(text)]).toEqual([false, false, false]);
  }
  expect(v.unique()(Array.from({ length: 100_000 }, (_, id) => ({ id })))).toBe(true);
});

test("an argument that makes no rule is named", () => {
  for (const step of [0, -1, NaN, Infinity]) expect(() => v.multipleOf(step)).toThrow("multipleOf() needs");
  for (const protocols of [[], ["https://"], "https"]) expect(() => v.url({ protocols } as any)).toThrow("url() needs");
  expect(() => v.withMessage(v.email(), undefined as any)).toThrow("withMessage() needs");
});

test("a function gets one argument, once, and passes only with true or nothing", () => {
  const spy = jest.fn();
  expect(refusals(v.and(v.and(spy)), 1)).toBeUndefined();
  expect(spy.mock.calls).toEqual([[1]]);
  for (const result of [false, null, 1, "too big"]) expect(refusals(() => result, 1)).toHaveLength(1);
});

test("a list reports every refusal, each by its source or name", () => {
  const isEven = (n: number) => n % 2 === 0;
  const list = [v.ge(5), (n: number) => n > 9, v.and(isEven)];
  expect(texts(list, 1, ["v.ge(5)", "(n) =>\n  n > 9", "v.and(isEven)"])).toEqual([
    "must be >= 5",
    "must satisfy (n) => n > 9",
    "must satisfy isEven",
  ]);
  expect(texts([isEven, isEven], 1, ["RULES"])).toEqual(["must satisfy isEven", "must satisfy isEven"]);
});

test("a throw is a refusal that keeps its words apart", () => {
  const cause = new Error("1 is taken");
  const isFree = () => {
    throw cause;
  };
  expect(refusals(isFree, 1)).toEqual([{ value: 1, text: "must satisfy isFree", foreignText: "1 is taken", cause }]);
});

test("misuse is thrown, even through not", () => {
  const rejects = () => Promise.reject(new Error("late"));
  expect(() => refusals(v.not(rejects as any), 1)).toThrow('The validator of "size" returned a promise');
  expect(() =>
    refusals(
      z.number().refine(async () => true),
      1,
    ),
  ).toThrow("returned a promise");
  expect(() => toRule(undefined)).toThrow("A validator must be");
  expect(() => v.oneOf("abc" as any)).toThrow("needs a list");
});

test.each([z.object({ ids: z.array(z.number()) }), valibot.object({ ids: valibot.array(valibot.number()) })])(
  "a Standard Schema's issues keep their paths: %#",
  (schema) => {
    expect(refusals(schema, { ids: [1] })).toBeUndefined();
    expect(refusals(schema, { ids: [1, "x"] })).toMatchObject([
      { path: ["ids", 1], value: "x", foreignText: expect.any(String) },
    ]);
  },
);

test("a schema that is also a function is read as a schema", () => {
  expect(
    refusals(
      Object.assign(() => false, { "~standard": z.number()["~standard"] }),
      1,
    ),
  ).toBeUndefined();
});

test("deep validators give the path of each refusal", () => {
  const validator = v.deepMapping(v.minLen(2), v.deepIterable(v.ge(0), v.maxLen(1)));
  for (const mapping of [{ a: [0, -1] }, new Map([["a", new Set([0, -1])]])]) {
    expect(refusals(validator, mapping)?.map(({ path, text }) => [path, text])).toEqual([
      [["a"], "key must have a length of at least 2"],
      [["a"], "must have a length of at most 1"],
      [["a", 1], "must be >= 0"],
    ]);
  }
  expect(refusals(v.deepIterable(v.ge(0)), Array(5000).fill(-1))).toHaveLength(100);
});

const fits = withContext((value: number, self, { name }) => name === "size" && value <= self.max);

test.each<[string, (value: any) => unknown, unknown, unknown]>([
  ["and", v.and(v.ge(0), fits), 1, 9],
  ["or", v.or(v.lt(0), fits), 1, 9],
  ["not", v.not(v.optional(fits)), 9, 1],
  ["deepIterable", v.deepIterable(fits), [1], [9]],
  ["deepMapping", v.deepMapping(undefined, fits), { a: 1 }, { a: 9 }],
])("withContext works inside %s, and is skipped without an instance", (_name, validator, good, bad) => {
  expect(refusals(validator, good)).toBeUndefined();
  expect(refusals(validator, bad)).toHaveLength(1);
  expect(toRule(validator)(bad, undefined, field)).toBeUndefined();
  expect(() => validator(bad)).toThrow("withContext()");
});

test("the switch is restored after a throw, and is shared with another copy of the runtime", () => {
  let other = v;
  jest.isolateModules(() => (other = require("../../packages/runtime/src/validators")));
  expect(other).not.toBe(v);
  expect(v.disabled(() => [v.disabled(v.getDisabled), other.getDisabled()])).toEqual([true, true]);
  expect(() => v.disabled(() => JSON.parse("{"))).toThrow();
  expect([v.getDisabled(), other.getDisabled()]).toEqual([false, false]);
});
