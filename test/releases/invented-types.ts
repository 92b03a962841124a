// Invents types, and values for them. A value is source text, so that each subject can build it from its own classes.
import fc from "fast-check";

export interface Mode {
  /** "memory" is what a constructor takes, "json" what `structure` takes, and "text" what it takes with `coerce`. */
  form: "memory" | "json" | "text";
  /** A "good" value passes every invented rule. An "edge" value has the right type. A "spoiled" one may be anything. */
  quality: "good" | "edge" | "spoiled";
}

export type Values = (mode: Mode) => fc.Arbitrary<string>;

export interface Type {
  text: string;
  values: Values;
  /** Selects the validators and converters that suit the type. */
  kind?: string;
  ordered?: boolean;
  /** It admits `null` or `undefined`. */
  nullable?: boolean;
  /** It holds a class with a default that may have an effect, which 0.1.1 wrongly runs under `omitDefaults`. */
  effects?: boolean;
  /** Roughly the number of leaves in a value. */
  size: number;
}

/** Draws from a seeded stream. */
export interface Dice {
  pick<T>(options: readonly T[]): T;
  chance(percent: number): boolean;
  sample(values: fc.Arbitrary<string>): string;
}

export function diceFor(seed: number): Dice {
  const [draw] = fc.sample(fc.gen(), { seed, numRuns: 1, unbiased: true });
  const below = (limit) => draw(fc.nat, limit - 1);
  return {
    pick: (options) => options[below(options.length)],
    chance: (percent) => below(100) < percent,
    sample: (values) => draw(() => values),
  };
}

/** The declarations that the types and rules name. */
export const SHARED_SOURCE = `
export enum Tone { Warm = "warm", Cold = "cold" }
export enum Level { Low = 1, High = 2 }
export interface Tree { label: string; children: Tree[] }
export type Nested = number | Nested[];
export type Sku = string & { __brand: "Sku" };
export const sku = (text: string) => text as Sku;
export class Stranger { size = 1; }
export const LIMITS = { low: 1, high: 5, words: ["ab", "abc", "b"], pattern: /[a-c]+/ };
export const LOW = 1;
@define export class Box<T> { item: T; }
@define({ order: true }) export class Chain { link: number = field({ validator: v.ge(0) }); next?: Chain; }
`;

/** No Map and no annotated instance, since 0.1.1 reads those wrongly in data. */
const JUNK = [
  ...["undefined", "null", "0", "1.5", "NaN", "1n", "true", '""', '"x"', '"12"', '"x".repeat(200)', "Symbol.iterator"],
  ...["[]", "[null]", '[1, "a", {}]', "[, 1]", "{}", "{ extra: 1 }", "new Date(0)", "new Stranger()", "() => 1"],
];

export const mostly = <T>(usual: fc.Arbitrary<T>, rare: fc.Arbitrary<T>, weight: number) =>
  fc.oneof({ withCrossShrink: true }, { arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });

/** Builds each mode's values once, and mixes junk into the spoiled ones. */
export function spoilable(values: Values, junk = JUNK): Values {
  const made = new Map();
  return (mode) => {
    const key = mode.form + mode.quality;
    if (!made.has(key))
      made.set(key, mode.quality === "spoiled" ? mostly(values(mode), fc.constantFrom(...junk), 6) : values(mode));
    return made.get(key);
  };
}

/** Source texts, separated by two spaces: the good ones, the edge cases, and the near misses. */
type Pool = [good: string, edge?: string, wrong?: string];

function pooled(memory: Pool, json = memory, text = json): Values {
  return spoilable(({ form, quality }) => {
    const [good, edge, wrong] = { memory, json, text }[form].map((list) =>
      list ? fc.constantFrom(...list.split("  ")) : undefined,
    );
    const typed = edge && quality !== "good" ? mostly(good!, edge, 3) : good!;
    return wrong && quality === "spoiled" ? mostly(typed, wrong, 3) : typed;
  });
}

function leaf(text: string, traits: Partial<Type>, ...pools: [Pool, Pool?, Pool?]): Type {
  return { text, values: pooled(...pools), size: 1, ...traits };
}

const NUMBERS: Pool = ["1  2  3  5", "0  -0  -1  4  6  7  8  1.5  0.5  NaN  Infinity  -Infinity  1e21  2147483648"];
const DAYS: Pool = [
  '"2020-01-02T03:04:05.678Z"  "2024-02-29"  "2020-01-02T03:04:05Z"  "2021-12-31T23:59:59.999Z"',
  '"1970-01-01T00:00:00.000Z"  "0001-01-01T00:00:00.000Z"  "0099-12-31"  "9999-12-31T23:59:59.999Z"  "2000-02-29T00:00:00.000Z"  "2020-01-02T03:04:05+05:30"  "2020-01-02T03:04:05.6789Z"  "2020-01-02T03:04:05.6Z"  "2020-01-02T03:04Z"  "+012020-01-02T03:04:05.678Z"  new Date(5)',
  '"2023-02-29T00:00:00.000Z"  "1900-02-29T00:00:00.000Z"  "2020-04-31T00:00:00.000Z"  "2020-13-01T00:00:00.000Z"  "2020-00-01T00:00:00.000Z"  "2020-01-00T00:00:00.000Z"  "2020-01-02T24:00:00.000Z"  "2020-01-02T03:60:05.678Z"  "2020-01-02T03:04:60.000Z"  "2020-01-02T03:04:05.678"  "2020-01-02T03:04:05.67xZ"  "202:-01-02T03:04:05.678Z"  "2020/01/02T03:04:05.678Z"  "2020-01-02 03:04:05.678Z"  "2020-01-02T03:04:05.678z"  new Date(NaN)',
];

export const STRING = leaf("string", { kind: "string", ordered: true }, [
  '"ab"  "abc"  "b"',
  '""  "abcd"  "bad"  "boom"  "AB"  "ab\\n"  "x\\nab"  "__proto__"  "\\"é😀"  "12"',
]);
export const NUMBER = leaf("number", { kind: "number", ordered: true }, NUMBERS, NUMBERS, [
  '"1"  "2"  3',
  '"0"  "-1.5"  "7"  "1e2"  " 2 "',
  '"0x10"  ""  "1,5"  "Infinity"',
]);
const FLAGS: Pool = ["true  false"];
const BOOLEAN = leaf("boolean", { kind: "boolean", ordered: true }, FLAGS, FLAGS, [
  '"true"  "OFF"  "1"  false',
  undefined,
  '"maybe"  1',
]);
const BIGINT = leaf(
  "bigint",
  { kind: "bigint", ordered: true },
  ["1n  2n", "0n  -1n  99999999999999999999n"],
  ['"1"  "2"', '"0"  "-1"  "99999999999999999999"  3n', '"1.5"  "01"  "1e3"  2'],
);
const DATE = leaf(
  "Date",
  { kind: "date", ordered: true },
  ["new Date(1e12)  new Date(1600000000123)", "new Date(0)  new Date(-1e14)  new Date(8e15)  new Date(NaN)"],
  DAYS,
);

export const SCALARS = [STRING, STRING, STRING, NUMBER, NUMBER, NUMBER, BOOLEAN, BIGINT, DATE];

const TREES = '{ label: "a", children: [] }  { label: "a", children: [{ label: "b", children: [] }] }';
const ANYTHING = '1  "ab"  { a: [1, null] }  [true]';

const OTHER_LEAVES = [
  leaf('"on" | "off"', { kind: "switch", ordered: true }, ['"on"  "off"', undefined, '"On"']),
  leaf('1 | 2 | "many" | true', {}, ['1  2  "many"  true', undefined, '3  false  "1"']),
  leaf("Tone", { ordered: true }, ["Tone.Warm  Tone.Cold", undefined, '"Warm"']),
  leaf("Level", { kind: "level", ordered: true }, ["Level.Low  Level.High", undefined, '3  "Low"  "1"']),
  leaf("`${number}px`", {}, ['"1px"  "2.5px"', '"-1e3px"', '"px"  "1em"']),
  leaf("Sku", {}, ['sku("ab")  sku("b")']),
  leaf("string | number", {}, ['"ab"  1', '""  NaN  "1"']),
  leaf("string | string[]", {}, ['"ab"  ["ab"]', "[]", '["ab", 1]']),
  leaf("number | Date", {}, ["1  new Date(0)"], ['1  "2020-01-02"', undefined, '"soon"']),
  leaf("string | undefined", { nullable: true, ordered: true }, ['"ab"  "b"', "undefined"]),
  leaf("object", {}, ["{ a: 1 }  [1]"]),
  leaf(
    "URL",
    {},
    ['new URL("https://example.com/a")  new URL("https://example.com/b?c")'],
    ['"https://example.com/a"', 'new URL("https://example.com/b")', '"/a"'],
  ),
  leaf(
    "Uint8Array",
    {},
    ["Uint8Array.of(1)  Uint8Array.of(251, 255)", "Uint8Array.of()", "Int8Array.of(1)"],
    ['"AQ=="  "+/8="', '""  "-_8"', '"A"  "!!!!"'],
  ),
  leaf("Tree", { size: 3 }, [TREES, undefined, '{ label: "a", children: [{ label: 1, children: [{}] }] }']),
  leaf("Nested", { size: 2 }, ["1  [1, [2, [3]]]", "[]", '[1, [2, ["x"]]]']),
  leaf("Partial<Record<Tone, number>>", {}, ["{ warm: 1 }  { cold: 2, warm: 1 }", "{}", '{ cold: "x" }']),
  leaf("{ a: number } & { b?: string }", {}, ['{ a: 1 }  { b: "ab", a: 2 }', undefined, "{ b: 1 }"]),
  leaf(
    "Chain",
    { ordered: true, size: 2 },
    ["new Chain({ link: 1 })  new Chain({ link: 1, next: new Chain({ link: 2 }) })", undefined, "{ link: 1 }"],
    ["{ link: 1 }  { link: 1, next: { link: 2 } }", "{ link: 1, next: { link: -1, next: { link: -2 } } }"],
  ),
  { text: "unknown", nullable: true, size: 1, values: () => fc.constantFrom(...ANYTHING.split("  ")) },
];

const bracketed = ({ text }: Type) => (/^readonly |^[^<{[]*[|&]|[}>\]] [|&]/.test(text) ? `(${text})` : text);

function holding(parts: Type[], text: string, traits: Partial<Type>, values: Values): Type {
  return {
    text,
    values: spoilable(values),
    effects: parts.some((part) => part.effects),
    size: parts.reduce((sum, part) => sum + part.size, 1),
    ...traits,
  };
}

/** A good collection has one or two elements. */
function several<T>(element: fc.Arbitrary<T>, { quality }: Mode) {
  return fc.array(element, quality === "good" ? { minLength: 1, maxLength: 2 } : { maxLength: 3 });
}

export function listOf(item: Type, text = `${bracketed(item)}[]`): Type {
  const kind = item === NUMBER || item === STRING ? `${item.kind}s` : "list";
  return holding([item], text, { kind, ordered: item.ordered }, (mode) =>
    several(item.values(mode), mode).map((items) => `[${items.join(", ")}]`),
  );
}

function setOf(name: string, item: Type): Type {
  return holding([item], `${name}<${item.text}>`, { kind: "sized" }, (mode) =>
    several(item.values(mode), mode).map((items) => {
      const list = `[${items.join(", ")}]`;
      return mode.form === "memory" ? `new ${name.replace("Readonly", "")}(${list})` : list;
    }),
  );
}

/** Keys in computed form, so that `__proto__` is an own key. */
const objectText = (entries: string[][]) => `{ ${entries.map(([key, value]) => `[${key}]: ${value}`).join(", ")} }`;

function entriesOf(key: Type, item: Type, mode: Mode) {
  const keys = key.values({ form: mode.form, quality: mode.quality === "good" ? "good" : "edge" });
  const lengths = mode.quality === "good" ? { minLength: 1, maxLength: 2 } : { maxLength: 3 };
  return fc.uniqueArray(fc.tuple(keys, item.values(mode)), { ...lengths, selector: ([text]) => text });
}

function mapOf(name: string, key: Type, item: Type): Type {
  const text = `${name}<${key.text}, ${item.text}>`;
  return holding([item], text, { kind: key === STRING && item === NUMBER ? "counts" : "sized" }, (mode) =>
    entriesOf(key, item, mode).map((entries) => {
      const pairs = `[${entries.map((entry) => `[${entry.join(", ")}]`).join(", ")}]`;
      if (mode.form === "memory") return `new ${name}(${pairs})`;
      return key === STRING || key === NUMBER ? objectText(entries) : pairs;
    }),
  );
}

function recordOf(item: Type): Type {
  return holding([item], `Record<string, ${item.text}>`, { kind: item === NUMBER ? "counts" : undefined }, (mode) =>
    entriesOf(STRING, item, mode).map(objectText),
  );
}

/** One of several forms of a value. In a form, `$0` and `$1` stand for values of the two parts. */
function shaped(parts: Type[], text: string, [good, edge, wrong]: Pool, traits: Partial<Type> = {}): Type {
  const fill = (form: string, texts: string[]) => form.replace(/\$(\d)/g, (_, at) => texts[at]);
  const names = parts.map((part) => part.text);
  return holding(parts, fill(text, names), traits, (mode) => {
    const forms = [good, mode.quality !== "good" && edge, mode.quality === "spoiled" && wrong].filter(Boolean);
    const values = fc.tuple(...parts.map((part) => part.values(mode)));
    return fc.tuple(fc.constantFrom(...forms.join("  ").split("  ")), values).map((pair) => fill(...pair));
  });
}

export function orNull(item: Type): Type {
  if (item.nullable) return item;
  const kind = item === NUMBER ? "number or null" : undefined;
  return shaped([item], "$0 | null", ["$0  $0  null"], { kind, nullable: true, ordered: item.ordered });
}

function boxOf(item: Type): Type {
  return holding([item], `Box<${item.text}>`, {}, (mode) =>
    item.values(mode).map((value) => (mode.form === "memory" ? `new Box({ item: ${value} })` : `{ item: ${value} }`)),
  );
}

export function unionOf(a: Type, b: Type): Type {
  return shaped([a, b], "$0 | $1", ["$0  $1"]);
}

const CONTAINERS: ((a: Type, b: Type) => Type)[] = [
  (a) => listOf(a),
  (a) => listOf(a),
  (a) => listOf(a, `readonly ${bracketed(a)}[]`),
  orNull,
  recordOf,
  boxOf,
  (a) => setOf("Set", a),
  (a) => setOf("ReadonlySet", a),
  (a) => setOf("ValueSet", a),
  (a) => mapOf("Map", STRING, a),
  (a) => mapOf("Map", NUMBER, a),
  (a) => mapOf("Map", DATE, a),
  (a) => mapOf("ValueMap", STRING, a),
  (a, b) =>
    shaped([a, b], "[$0, $1]", ["[$0, $1]", undefined, "[$0]  [$0, $1, 1]"], { ordered: a.ordered && b.ordered }),
  (a) => shaped([a], "[$0, number?]", ["[$0]  [$0, 1]", undefined, '[$0, "x"]']),
  (a, b) => shaped([a, b], "[$0, ...Array<$1>]", ["[$0]  [$0, $1, $1]"]),
  (a, b) =>
    shaped([a, b], "{ one: $0; two?: $1 }", [
      "{ one: $0 }  { two: $1, one: $0 }",
      "{ one: $0, two: undefined }  { one: $0, extra: 1 }",
      "{ two: $1 }",
    ]),
  (a, b) =>
    shaped([a, b], '{ tag: "a"; item: $0 } | { tag: "b"; item: $1 }', [
      '{ tag: "a", item: $0 }  { item: $1, tag: "b" }',
      '{ tag: "a", item: $0, extra: 1 }',
      '{ tag: "c", item: $0 }  { item: $0 }',
    ]),
  // No value has the keys of both members, since 0.1.1 drops one of them.
  (a, b) => shaped([a, b], "{ left: $0 } | { right: $1 }", ["{ left: $0 }  { right: $1 }"]),
];

/** Types that have validators and converters of their own. */
export const RULED = [
  ...SCALARS,
  listOf(NUMBER),
  listOf(STRING),
  orNull(NUMBER),
  recordOf(NUMBER),
  mapOf("Map", STRING, NUMBER),
];

/** A message shortens a longer name, and 0.1.1 did not. */
const LONGEST_NAME = 120;

export function inventType(dice: Dice, classes: Type[], depth = 2): Type {
  if (depth === 0 || dice.chance(35)) {
    if (classes.length > 0 && dice.chance(30)) return dice.pick(classes);
    return dice.pick(dice.chance(50) ? SCALARS : OTHER_LEAVES);
  }
  const [a, b] = [0, 1].map(() => inventType(dice, classes, depth - 1));
  const type = dice.pick(CONTAINERS)(a, b);
  return type.text.length > LONGEST_NAME ? a : type;
}
