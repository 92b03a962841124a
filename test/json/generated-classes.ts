// Invents classes: their source text, and arbitrary values for their fields.
import fc from "fast-check";

export interface Invented {
  /** The type as source text. */
  text: string;
  /** Its values. `classes` is the compiled module. */
  values(classes): fc.Arbitrary<any>;
}

const FEW = { maxLength: 2 };

/** Small ranges, so that two values are often equal, or differ only in a late field. */
const often = (common, rare) =>
  fc.oneof({ arbitrary: fc.constantFrom(...common), weight: 4 }, { arbitrary: rare, weight: 1 });
const strings = often(["", "a", "__proto__", "constructor"], fc.string({ unit: "binary", maxLength: 4 }));
const numbers = often([0, -0, 1], fc.double({ noNaN: true, noDefaultInfinity: true }));
const dates = often([0, 1], fc.date({ noInvalidDate: true }).map(Number)).map((time) => new Date(time as number));

const simple = (text: string, values): Invented => ({ text, values: () => values });

const ORDERED = [
  simple("string", strings),
  simple("number", numbers),
  simple("boolean", fc.boolean()),
  simple("bigint", often([0n, 1n], fc.bigInt())),
  simple("Date", dates),
  simple('"a" | "b"', fc.constantFrom("a", "b")),
];

const UNORDERED = [
  simple("Uint8Array", fc.uint8Array(FEW)),
  simple(
    "URL",
    strings.map((text) => new URL(`https://example.com/${text}`)),
  ),
  simple("number | Date", fc.oneof(numbers, dates)),
];

type Combine = (a: Invented, b: Invented) => Invented;

const combine =
  (text: (a: string, b: string) => string, values: (a, b) => fc.Arbitrary<unknown>): Combine =>
  (a, b) => ({
    text: text(`(${a.text})`, `(${b.text})`),
    values: (classes) => values(a.values(classes), b.values(classes)),
  });

const entries = (keys, values) => fc.array(fc.tuple(keys, values), FEW) as fc.Arbitrary<[any, any][]>;
const object = (model) => fc.record(model, { noNullPrototype: true });

const KEEP_ORDER = [
  combine(
    (a) => `${a}[]`,
    (a) => fc.array(a, FEW),
  ),
  combine((a, b) => `[${a}, ${b}]`, fc.tuple),
  combine(
    (a) => `${a} | null`,
    (a) => fc.option(a),
  ),
];

const LOSE_ORDER = [
  combine(
    (a) => `Set<${a}>`,
    (a) => fc.array(a, FEW).map((items) => new Set(items)),
  ),
  combine(
    (a) => `Map<string, ${a}>`,
    (a) => entries(strings, a).map((list) => new Map(list)),
  ),
  combine(
    (a) => `Map<number, ${a}>`,
    (a) => entries(numbers, a).map((list) => new Map(list)),
  ),
  combine(
    (a) => `Map<Date, ${a}>`,
    (a) => entries(dates, a).map((list) => new Map(list)),
  ),
  combine(
    (a) => `Record<string, ${a}>`,
    (a) => entries(strings, a).map(Object.fromEntries),
  ),
  combine(
    (a, b) => `{ one: ${a}; two?: ${b} }`,
    (one, two) => fc.oneof(object({ one }), object({ one, two })),
  ),
  combine(
    (a, b) => `{ tag: "a"; item: ${a} } | { tag: "b"; item: ${b} }`,
    (a, b) => fc.oneof(object({ tag: fc.constant("a"), item: a }), object({ tag: fc.constant("b"), item: b })),
  ),
  combine(
    (a, b) => `{ left: ${a} } | { right: ${b} }`,
    (left, right) => fc.oneof(object({ left }), object({ right })),
  ),
];

function types(leaves: Invented[], combiners: Combine[], depth: number): fc.Arbitrary<Invented> {
  const leaf = fc.constantFrom(...leaves);
  if (depth === 0) return leaf;
  const inner = types(leaves, combiners, depth - 1);
  const combined = fc.tuple(fc.constantFrom(...combiners), inner, inner).map(([make, a, b]) => make(a, b));
  return fc.oneof(leaf, combined, combined);
}

export interface InventedClass extends Invented {
  source: string;
  ordered: boolean;
  keys: string[];
}

/** Each class may hold those before it. Every third has an order. */
export function inventClasses(count: number, seed: number): InventedClass[] {
  const classes: InventedClass[] = [];
  for (let index = 0; index < count; index++) {
    const ordered = index % 3 === 0;
    const earlier = classes.filter((each) => each.ordered || !ordered).slice(-2);
    const type = ordered
      ? types([...ORDERED, ...earlier], KEEP_ORDER, 2)
      : types([...ORDERED, ...UNORDERED, ...earlier], [...KEEP_ORDER, ...LOSE_ORDER], 2);
    const plan = fc.tuple(
      fc.constantFrom("", ', rename: "kebab-case"', ', unknownKeys: "reject"'),
      fc.array(fc.record({ type, optional: fc.boolean() }), { minLength: 1, maxLength: 4 }),
    );
    const [[options, fields]] = fc.sample(plan, { seed: seed + index, numRuns: 1, unbiased: true });
    const name = `Class${index}`;
    const keys = fields.map((_, at) => `key${at}`);
    const body = fields.map((field, at) => `${keys[at]}${field.optional ? "?" : ""}: ${field.type.text};`).join(" ");
    classes.push({
      text: name,
      ordered,
      keys,
      source: `@frozen({ jsonSchema: true, order: ${ordered}${options} }) export class ${name} { ${body} }`,
      values(compiled) {
        const values = fields.map(({ type, optional }) =>
          optional ? fc.option(type.values(compiled), { nil: undefined }) : type.values(compiled),
        );
        return object(Object.fromEntries(keys.map((key, at) => [key, values[at]]))).map(
          (init) => new compiled[name](init),
        );
      },
    });
  }
  return classes;
}
