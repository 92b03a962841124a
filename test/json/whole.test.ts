// Data that the compiler accepts for a type comes back whole from structure and unstructure, or is refused with its path.
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { makeProject } from "../support/project";

const SEED = Number(process.env.WHOLE_SEED ?? 20263);
const CLASSES = Number(process.env.WHOLE_CLASSES ?? 120);
const VALUES = 12;

interface Invented {
  text: string;
  /** JSON that is likely to be of the type. The compiler has the last word. */
  values: fc.Arbitrary<any>;
  /** The part of a value that the type names, or `UNFIT`. A member of a union names nothing of a value that it refuses. */
  named(value): unknown;
}

const UNFIT = Symbol();

const unlessUnfit = (parts) => (Object.values(parts).includes(UNFIT) ? UNFIT : parts);

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** A value with the keys of both, as data that fits two members of a union has. */
function blend(a, b) {
  if (Array.isArray(a) && Array.isArray(b)) return a.map((item, index) => blend(item, b[index]));
  if (!isObject(a) || !isObject(b)) return a;
  return { ...b, ...Object.fromEntries(Object.keys(a).map((key) => [key, blend(a[key], b[key])])) };
}

const LEAVES = Object.entries({
  string: ["x", "other"],
  number: [0, 1.5],
  boolean: [true, false],
  null: [null],
  '"x"': ["x"],
  '"y"': ["y"],
  '"x" | "z"': ["x", "z"],
  unknown: [1, { a: [null] }],
}).map(([text, values]): Invented => ({
  text,
  values: fc.constantFrom<unknown>(...values),
  named: (value) =>
    text === "unknown" || text === typeof value || (values as unknown[]).includes(value) ? value : UNFIT,
}));

function objectOf(properties: { key: string; optional: boolean; type: Invented }[], callback: boolean): Invented {
  const members = properties.map(({ key, optional, type }) => `${key}${optional ? "?" : ""}: ${type.text}`);
  const model = Object.fromEntries(properties.map(({ key, type }) => [key, type.values]));
  const requiredKeys = properties.filter(({ optional }) => !optional).map(({ key }) => key);
  return {
    text: `{ ${[...members, ...(callback ? ["hook?: () => void"] : [])].join("; ")} }`,
    values: fc.record(model, { requiredKeys, noNullPrototype: true }),
    named(value) {
      if (!isObject(value) || requiredKeys.some((key) => !(key in value))) return UNFIT;
      const given = properties.filter(({ key }) => key in value);
      return unlessUnfit(Object.fromEntries(given.map(({ key, type }) => [key, type.named(value[key])])));
    },
  };
}

function unionOf(members: Invented[]): Invented {
  const one = fc.oneof(...members.map(({ values }) => values));
  const blended = fc.tuple(one, one).map(([a, b]) => blend(a, b));
  return {
    text: members.map(({ text }) => `(${text})`).join(" | "),
    values: fc.oneof(one, blended, blended),
    named(value) {
      const fitting = members.map(({ named }) => named(value)).filter((part) => part !== UNFIT);
      return fitting.length > 0 ? fitting.reduce(blend) : UNFIT;
    },
  };
}

function objects(inner: fc.Arbitrary<Invented>): fc.Arbitrary<Invented> {
  const property = fc.record({ key: fc.constantFrom("a", "b", "c", "kind"), optional: fc.boolean(), type: inner });
  const properties = fc.uniqueArray(property, { minLength: 1, maxLength: 3, selector: ({ key }) => key });
  return fc.tuple(properties, fc.nat(5)).map(([list, die]) => objectOf(list, die === 0));
}

function types(depth: number): fc.Arbitrary<Invented> {
  const leaf = fc.constantFrom(...LEAVES);
  if (depth === 0) return leaf;
  const inner = fc.oneof(leaf, types(depth - 1));
  const list = fc.oneof(inner, objects(inner)).map(({ text, values, named }) => ({
    text: `(${text})[]`,
    values: fc.array(values, { maxLength: 2 }),
    named: (value) => (Array.isArray(value) ? unlessUnfit(value.map(named)) : UNFIT),
  }));
  const tuple = fc.tuple(leaf, inner).map(([a, b]) => ({
    text: `[${a.text}, ${b.text}]`,
    values: fc.tuple(a.values, b.values),
    named: (value) =>
      Array.isArray(value) && value.length === 2 ? unlessUnfit([a.named(value[0]), b.named(value[1])]) : UNFIT,
  }));
  const record = inner.map(({ text, values, named }) => ({
    text: `Record<string, ${text}>`,
    values: fc.dictionary(fc.constantFrom("a", "key"), values, { noNullPrototype: true }),
    named: (value) =>
      isObject(value)
        ? unlessUnfit(Object.fromEntries(Object.keys(value).map((key) => [key, named(value[key])])))
        : UNFIT,
  }));
  const union = (member) => fc.array<Invented>(member, { minLength: 2, maxLength: 3 }).map(unionOf);
  const any = fc.oneof(leaf, objects(inner), list, tuple, record);
  return fc.oneof(any, union(objects(inner)), union(objects(inner)), union(fc.oneof(list, tuple)), union(any));
}

const plan = fc.record({
  type: types(2),
  options: fc.constantFrom("", 'rename: "snake_case"', "omitDefaults: true"),
  bounded: fc.nat(3).map((die) => die === 0),
});

const INVENTED = fc.sample(plan, { seed: SEED, numRuns: CLASSES, unbiased: true }).map((each, index) => {
  const { type, options, bounded } = each;
  const samples = fc.sample(type.values, { seed: SEED + index, numRuns: VALUES, unbiased: true });
  return {
    ...each,
    name: `Class${index}`,
    key: options.includes("rename") ? "the_value" : "theValue",
    source: `@define({ ${options} }) export class Class${index}${
      bounded ? `<T extends ${type.text}> { theValue: T; }` : ` { theValue: ${type.text}; }`
    }`,
    // A type argument may have keys that its bound does not name.
    samples: samples.map((value) => (bounded ? blend(value, { more: { deep: [1] } }) : value)),
  };
});

const CASES = INVENTED.flatMap((invented) => invented.samples.map((value) => ({ ...invented, value })));

const JUDGE = `${CASES.map(
  ({ type, bounded, value }) =>
    `${bounded ? `atLeast<${type.text}>()` : `exactly<${type.text}>`}(${JSON.stringify(value)});`,
).join("\n")}
declare function exactly<T>(value: T): void;
declare function atLeast<T>(): <Given extends T>(value: Given) => void;
`;

function hasPath(data, [key, ...rest]: (string | number)[]): boolean {
  return rest.length === 0 ? typeof data === "object" : hasPath(data?.[key], rest);
}

test("data that the compiler accepts comes back whole, or is refused with its path", () => {
  const main = [
    'import { define } from "@attrs-ts/runtime";',
    'export { tryStructure, unstructure } from "@attrs-ts/runtime";',
    ...INVENTED.map(({ source }) => source),
  ];
  const project = makeProject({ "src/main.ts": main.join("\n") }, { compiler: "7" });
  expect(project.attrsTs("build").output).toBe("");
  const compiled = require(path.join(project.directory, "out/main.js"));
  const { output } = makeProject({ "src/judge.ts": JUDGE }, { compiler: "7" }).tsc("--noEmit");
  const refusedLines = new Set(Array.from(output.matchAll(/^src\/judge\.ts\((\d+),/gm), (match) => Number(match[1])));
  const accepted = CASES.filter(
    // The compiler also lets a literal have the keys of a member that it does not fit. Those are unknown keys here.
    ({ type, bounded, value }, index) =>
      !refusedLines.has(index + 1) && (bounded || isDeepStrictEqual(type.named(value), value)),
  );

  const plain = (value) => JSON.parse(JSON.stringify(value));
  let whole = 0;
  const failures = accepted.flatMap(({ name, key, source, value }) => {
    const data = plain({ [key]: value });
    const result = compiled.tryStructure(compiled[name], data);
    if (!result.ok) {
      const isPlaced = result.error.issues.every((issue) => issue.path[0] === key && hasPath(data, issue.path));
      return isPlaced ? [] : `${source}\n${JSON.stringify(value)} is refused with ${result.error.message}`;
    }
    const back = plain(compiled.unstructure(result.value));
    if (!isDeepStrictEqual(back, data)) return `${source}\n${JSON.stringify(value)} gives ${JSON.stringify(back[key])}`;
    whole++;
    return [];
  });
  expect({ failed: failures.length, shortest: failures.sort((a, b) => a.length - b.length).slice(0, 8) }).toEqual({
    failed: 0,
    shortest: [],
  });
  // Refusing everything would keep the property too.
  expect(accepted.length).toBeGreaterThan(CASES.length * 0.7);
  expect(whole).toBeGreaterThan(accepted.length * 0.97);
}, 300_000);
