// Ajv agrees with `structure` on generated values in each dialect, rules included, and accepts what `unstructure` writes.
import path from "node:path";
import Ajv07 from "ajv";
import Ajv04 from "ajv-draft-04";
import Ajv2020 from "ajv/dist/2020";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { makeProject } from "../support/project";

const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 5 });
const list = (item) => fc.array(item, { maxLength: 4 });

const NUMBERS = fc.integer({ min: -8, max: 24 }).map((quarters) => quarters / 4);
const CENTS = fc.integer({ min: 0, max: 500 }).map((thousandths) => thousandths / 1000);
const WORDS = text("a", "b", "B", "-", "\n");
const WIDE = text("a", "😀", "😀", "\ud83d");
const EMAILS = fc.tuple(text("a", ".", "a", " "), text("b", "b", ".", "-")).map((parts) => parts.join("@"));
const UUIDS = fc.tuple(fc.uuid(), fc.constantFrom("", "", "0", "\n")).map((parts) => parts.join(""));
const URLS = fc.constantFrom("https://a.b/c", "HTTPS://A", "http://a", "git+ssh://a/b", "gitxssh://a", "a.b");
const RECORDS = fc.dictionary(fc.constantFrom("a", "b", "abc"), NUMBERS, { noNullPrototype: true });
const DATES = fc.constantFrom("2030-01-31T12:00:00Z", "2020-01-31T12:00:00Z", "2030-02-31T12:00:00Z");
const ANYTHING = fc.oneof(NUMBERS, WORDS, fc.constantFrom(null, true, [], {}, undefined));

/** A field's type, its options, and values near its rules. */
type Row = [type: string, options: string, values: fc.Arbitrary<unknown>];

/** The schema says all that these fields ask. */
const EXACT: Row[] = [
  ["number", "validator: [v.gt(0), v.ge(1), v.le(4), v.lt(4)]", NUMBERS],
  ["number", "validator: [v.ge(0), v.gt(0), v.le(LIMIT), v.lt(5n)]", NUMBERS],
  ["number", "validator: [v.integer(), v.ne(2), v.ne(3)], default: 1", NUMBERS],
  ["number", "validator: [v.multipleOf(0.5), v.multipleOf(0.75)]", NUMBERS],
  ["number", 'validator: v.withMessage(v.or(v.lt(0), v.and(v.gt(2), v.integer())), "No")', NUMBERS],
  ["number | null", "validator: v.optional(v.oneOf([1, 2.5, NaN]))", NUMBERS],
  ["string | number", 'validator: v.oneOf(["a", 1])', ANYTHING],
  ["string | null", 'validator: v.not(v.oneOf(["a", "", null]))', ANYTHING],
  ['"a" | "b" | "B" | null', 'validator: v.optional(v.ne("b"))', fc.constantFrom("a", "b", "B", "c")],
  ["boolean", "validator: v.ne(false)", fc.boolean()],
  ["string", "validator: [v.minLen(1), v.maxLen(3)]", WORDS],
  ["string", "validator: [v.matches(/a+|b/g), v.not(v.matches(/aa/))]", text("a", "b")],
  ["string", "validator: v.matches(/^[^b]{1,2}$/u)", WIDE],
  ["string", "validator: v.matches(/^a|b$/)", text("a", "b")],
  ["string", "validator: v.email()", EMAILS],
  ["string", "validator: v.uuid()", UUIDS],
  ["string", 'validator: v.url({ protocols: ["https", "git+ssh"] })', URLS],
  ["number[]", "validator: [v.unique(), v.deepIterable(v.ge(0), [v.minLen(1), v.maxLen(3)])]", list(NUMBERS)],
  ["(number | undefined)[]", "validator: v.deepIterable(v.optional(v.ge(0)))", list(fc.option(NUMBERS))],
  ["Record<string, number>", "validator: v.deepMapping(undefined, v.ge(0))", RECORDS],
  ["Map<string, number>", "validator: [v.minLen(1), v.maxLen(2)]", RECORDS],
  ["Tree[]", "validator: v.maxLen(1)", list(fc.constantFrom({ children: [] }, { children: [{ children: [] }] }))],
  ["Inner | null", "", NUMBERS.map((size) => ({ size }))],
  ["Box<Inner>", "", fc.tuple(NUMBERS, WORDS).map(([size, label]) => ({ item: { size }, label }))],
  ["Inner | Box<Date>", "", fc.oneof(fc.record({ size: NUMBERS }), fc.record({ item: DATES, label: WORDS }))],
];

/** OpenAPI has no tuples, and cannot describe keys. */
const EXACT_BUT_IN_OPENAPI: Row[] = [
  ["[number, string?]", "validator: v.minLen(2)", fc.oneof(fc.tuple(NUMBERS, WORDS), list(ANYTHING))],
  ["Record<string, number>", "validator: v.deepMapping(v.maxLen(1))", RECORDS],
];

/** Putting these rules into the schema as they stand would refuse good values. */
const LOOSER: Row[] = [
  ["string", "validator: v.minLen(4)", WIDE],
  ["string", "validator: v.matches(/.{2,3}/)", WIDE],
  ["string", "validator: v.not(v.matches(/a?./))", WIDE],
  ["string", "validator: v.matches(/b+/i)", text("b", "B", "a")],
  ["string", String.raw`validator: v.matches("a\\-?")`, text("a", "-")],
  ["string", String.raw`validator: v.matches("\\p{L}")`, text("a", "p{L}")],
  ["number", "validator: v.multipleOf(0.01)", CENTS],
  ["number", "validator: v.or(v.lt(0), (n) => n === 1)", NUMBERS],
  ["number", "validator: v.ge(1), converter: Math.abs", NUMBERS],
  ["number", "validator: v.ge(1), converter: (n: number) => n + 2, encode: (n) => n - 2", NUMBERS],
  ["number", "validator: v.ge(1), default: 0, validateDefault: false", NUMBERS],
  ["number", "validator: v.ge(this.limit)", NUMBERS],
  ["Set<number>", "validator: [v.maxLen(1), v.unique()]", list(fc.constantFrom(1, 2))],
  ["Identity[]", "validator: [v.unique(), v.maxLen(2), (all) => all.length > 0]", list(fc.constant({}))],
  ["Date", "validator: v.gt(new Date(2025, 0))", DATES],
  ["bigint", "validator: v.oneOf([1n, 2n])", fc.constantFrom("1", "01", "3")],
  ["1n | 2n", "validator: v.oneOf([1n])", fc.constantFrom("1", "2")],
  ["Map<number, number>", "validator: v.deepMapping(v.oneOf([1]))", fc.constantFrom({ 1: 1 }, { 2: 1 })],
];

const ROWS = [...EXACT, ...EXACT_BUT_IN_OPENAPI, ...LOOSER];

const SOURCE = `import { define, field, validators as v } from "@attrs-ts/runtime";
export { jsonSchema, tryStructure, unstructure } from "@attrs-ts/runtime";
const LIMIT = Math.sqrt(9);
interface Tree { children: Tree[] }
@define class Inner { size: number = field({ validator: v.ge(1) }); }
@define class Box<T> { item: T; label: string = field({ validator: v.maxLen(2) }); }
@define({ eq: false }) class Identity {}
@define class Base { limit = 1; }
${ROWS.map(([type, options], index) => `@define class C${index} extends Base { v: ${type} = field({ ${options} }); }`).join("\n")}
export const classes = [${ROWS.map((_, index) => `C${index}`).join()}];
`;

let compiled;

beforeAll(() => {
  const project = makeProject({ "src/main.ts": SOURCE }, { compiler: "7", defaults: { jsonSchema: true } });
  expect(project.attrsTs("build").output).toBe("");
  compiled = require(path.join(project.directory, "out/main.js"));
});

// OpenAPI 3.0 is draft 4 with `nullable`, which Ajv knows, and a few notes.
const openApi = new Ajv04({ strict: true, validateFormats: false, keywords: ["example", "writeOnly"] });

describe.each([
  ["draft-2020-12", new Ajv2020({ strict: true })],
  ["draft-07", new Ajv07({ strict: true })],
  ["openapi-3.0", openApi],
])("%s", (target, ajv: any) => {
  test.each(ROWS.map((row, index) => [row[0], row[1], index] as const))("%s { %s }", (_type, _options, index) => {
    const [row, Class] = [ROWS[index], compiled.classes[index]];
    const isExact = EXACT.includes(row) || (ajv !== openApi && EXACT_BUT_IN_OPENAPI.includes(row));
    const [accepts, describes] = ["input", "output"].map((io) =>
      ajv.compile(compiled.jsonSchema(Class, { target, io })),
    );
    const values = [
      ...fc.sample(row[2], { seed: index, numRuns: 300 }),
      ...fc.sample(ANYTHING, { seed: 1, numRuns: 30 }),
    ];
    const verdicts = values.map((v) => {
      const data = JSON.parse(JSON.stringify({ v }));
      const { ok, value } = compiled.tryStructure(Class, data);
      return { v, ok, accepted: accepts(data), described: !ok || describes(compiled.unstructure(value)) };
    });
    expect(
      verdicts.filter(({ ok, accepted, described }) => !described || ((ok || isExact) && ok !== accepted)),
    ).toEqual([]);
    expect(new Set(verdicts.slice(0, 300).map(({ ok }) => ok)).size).toBe(2);
  });
});

test("each format is one that ajv-formats knows", () => {
  const ajv = addFormats(new Ajv2020({ strict: true }));
  const documents = compiled.classes.map((Class) => compiled.jsonSchema(Class, { formats: true }));
  for (const document of documents) ajv.compile(document);
  const formats = new Set(JSON.stringify(documents).match(/(?<="format":")[^"]+/g));
  expect([...formats].sort()).toEqual(["date-time", "email", "uri", "uuid"]);
});
