// No value that a class withholds appears in JSON, in `toString` or in an error, whatever type holds the instance.
import path from "node:path";
import { inspect } from "node:util";
import fc from "fast-check";
import { makeProject } from "../support/project";

const SEED = 20263;

/** Each is the value of some fields. A `json` one must stay out of JSON, and a `print` one out of all other text. */
const [OPEN, JSON_ONLY, PRINT_ONLY, BOTH] = ["open", "json!", "print!", "json!print!"];

const FIELD_KINDS = [
  { options: "", mark: OPEN },
  { options: "secret: true", mark: BOTH },
  { options: "secret: true, validator: () => true", mark: BOTH },
  { options: "secret: true, init: false", mark: BOTH },
  { options: 'json: "read", repr: false', mark: BOTH },
  { options: 'json: "read", jsonName: "other-$"', mark: JSON_ONLY },
  { options: "json: false", mark: JSON_ONLY },
  { options: "repr: false", mark: PRINT_ONLY },
  { options: "", modifier: "private", mark: JSON_ONLY },
  { options: "repr: false", modifier: "protected", mark: BOTH },
];

/** `$` stands for the mark. */
const FIELD_TYPES = [
  ["string", '"$"'],
  ["string[]", '["$"]'],
  ["URL", 'new URL("https://example.com/$")'],
  ["Map<string, number>", 'new Map([["$", 1]])'],
  ["{ text: string }", '{ text: "$" }'],
  ["Record<string, boolean>", '{ "$": true }'],
];

const CLASS_OPTIONS = ["", 'rename: "PascalCase"', "omitDefaults: true", "frozen: true"];

/** Types that an instance of `Class` fits. `Named` is an interface that names all its public fields. */
const VIEWS = [
  "Class",
  "Named",
  "Partial<Named>",
  "Named & { extra?: Date }",
  "Named | { other: number }",
  "Named | Class[]",
  "Record<string, any>",
  "Named & Record<string, any>",
  "any",
  "unknown",
  "object",
  "{}",
];

/** `$` stands for the type, and for the value, inside. */
const WRAPPERS = [
  ["($)[]", "[$]"],
  ["[number, $]", "[1, $]"],
  ["Set<$>", "new Set([$])"],
  ["Map<string, $>", 'new Map([["key", $]])'],
  ["Map<$, Date>", "new Map([[$, new Date(0)]])"],
  ["Record<string, $>", "{ key: $ }"],
  ["{ inner?: $ }", "{ inner: $ }"],
  ['{ tag: "a"; inner: $ } | { tag: "b" }', '{ tag: "a", inner: $ }'],
  ["Box<$>", "new Box<any>({ item: $ })"],
  ["Bounded<{ item: $ }>", "new Bounded<any>({ item: { item: $ } })"],
  ["any", "{ inner: [$] }"],
];

const fill = (text: string, inner: string) => text.replaceAll("$", () => inner);

const plans = fc.sample(
  fc.record({
    options: fc.constantFrom(...CLASS_OPTIONS),
    inherits: fc.boolean(),
    fields: fc.array(fc.tuple(fc.constantFrom(...FIELD_KINDS), fc.constantFrom(...FIELD_TYPES)), {
      minLength: 3,
      maxLength: 5,
    }),
    wrappers: fc.array(fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 2 }), {
      minLength: VIEWS.length,
      maxLength: VIEWS.length,
    }),
  }),
  { seed: SEED, numRuns: 12, unbiased: true },
);

/** A namespace with the class, a holder for each view of it, and types that refuse each of its fields. */
function sourceOf({ options, inherits, fields, wrappers }: (typeof plans)[number], index: number) {
  const declared = fields.map(([kind, [type, value]], at) => {
    const given = [fill(kind.options, `${at}`), `default: ${fill(value, kind.mark)}`].filter(Boolean);
    return `${kind.modifier ?? ""} key${at}: ${type} = field({ ${given.join(", ")} });`;
  });
  const named = fields.flatMap(([kind, [type]], at) => (kind.modifier ? [] : `key${at}: ${type};`));
  const holders = VIEWS.map((view, at) => {
    const [type, value] = wrappers[at].reduce(
      (inner, wrapper) => [fill(wrapper[0], inner[0]), fill(wrapper[1], inner[1])],
      [view, "new Class()"],
    );
    return `@define class Holder${at} { held: ${type} } holders.push(new Holder${at}({ held: ${value} }));`;
  });
  const refusing = fields.map((_, at) => `key${at}: number[] | Record<string, null>;`);
  return `export namespace Case${index} {
    @define({ ${options} }) export class ${inherits ? "Parent" : "Class"} { name = "${OPEN}"; ${declared.join("\n")} }
    ${inherits ? `@define({ ${options} }) export class Class extends Parent { more = 1 }` : ""}
    interface Named { name: string; ${named.join(" ")} }
    export const holders: object[] = [];
    ${holders.join("\n")}
    @define export class Refusing { named?: { ${refusing.join(" ")} }; counts?: Record<string, number>; list?: number[]; date?: Date }
  }`;
}

let compiled;

beforeAll(() => {
  const source = [
    'import { define, field } from "@attrs-ts/runtime";',
    'export * as runtime from "@attrs-ts/runtime";',
    "@define class Box<Item> { item: Item }",
    "@define class Bounded<Item extends { item: unknown }> { item: Item }",
    ...plans.map(sourceOf),
  ];
  const project = makeProject({ "src/main.ts": source.join("\n") }, { compiler: "7", packages: ["@types/node"] });
  expect(project.attrsTs("build").output).toBe("");
  compiled = require(path.join(project.directory, "out/main.js"));
});

function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return [error.message, inspect(error, { depth: null }), JSON.stringify(error)].join("\n");
  }
  throw new Error("expected a refusal");
}

describe.each(plans.map((_, index) => `Case${index}`))("%s", (name) => {
  test("JSON and printing hold the open values, and none that is withheld", () => {
    const { unstructure } = compiled.runtime;
    expect(compiled[name].holders).toHaveLength(VIEWS.length);
    for (const holder of compiled[name].holders) {
      const written = [undefined, { omitDefaults: true }, { omitDefaults: false }, { native: true }].map((options) =>
        inspect(unstructure(holder, options), { depth: null, customInspect: false }),
      );
      expect([JSON.stringify(holder), ...written].join("\n")).not.toContain(JSON_ONLY);
      expect(written[2]).toContain(OPEN);
      for (const printed of [String(holder), inspect(holder, { depth: null })]) {
        expect(printed).not.toContain(PRINT_ONLY);
        expect(printed).toContain(OPEN);
      }
    }
  });

  test("an error shows no hidden value", () => {
    const { evolve, structure, validate } = compiled.runtime;
    const { Class, Refusing } = compiled[name];
    for (const key of ["named", "counts", "list", "date"]) {
      const values = { [key]: key === "list" ? [new Class()] : new Class() };
      const refusals = [
        () => new Refusing(values),
        () => evolve(new Refusing(), values),
        () => validate(Object.assign(new Refusing(), values)),
        () => structure(Refusing, values),
      ];
      expect(refusals.map(thrownBy).join("\n")).not.toContain(PRINT_ONLY);
    }
  });
});
