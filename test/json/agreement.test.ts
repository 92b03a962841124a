// Crosses every type with every value. The constructor must agree with the compiler, and Ajv with `structure`.
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import Ajv from "ajv/dist/2020";
import { makeProject } from "../support/project";
import { DECLARATIONS, JSON_TYPES, OTHER_TYPES, VALUES } from "./corpus";

const TYPES = [...JSON_TYPES, ...OTHER_TYPES];

interface Pair {
  type: string;
  value: string;
  /** The verdicts of the reference and of the generated code. */
  theirs: boolean;
  ours: boolean;
}

type Exceptions = Record<string, (pair: Pair) => boolean>;

/** The rows of the table in docs/types.md that these types and values reach. */
const TYPE_EXCEPTIONS: Exceptions = {
  "a class type wants an instance": ({ type, value, ours }) =>
    !ours && /^(Point|Box|Plain|Error|ArrayBuffer)/.test(type) && !value.startsWith(`new ${/^\w+/.exec(type)}(`),
  "extra keys pass": ({ type, value, ours }) =>
    ours && /^({ \w+\?: number }|Partial<.*)$/.test(type) && /^({|new (Point|Box|Plain))/.test(value),
  "the value counts, not its declared type": ({ type, value, ours }) =>
    ours &&
    ((/Record<|\[key|^Json/.test(type) && /^(new (Point|Box|Plain)|Object.assign)/.test(value)) ||
      (type === "{ 0: number }" && /^new \w+Array\(/.test(value))),
  "a brand is not checked": ({ type, value, ours }) => ours && type.includes("__brand") && /^("|Tone)/.test(value),
  "a string enum's values pass": ({ type, value, ours }) => ours && type === "Tone" && value === '"a"',
  "signatures, promised values and iterated values are not checked": ({ type, ours, value }) =>
    ours &&
    ((type === "() => number" && value === '() => "a"') ||
      (type === "Promise<number>" && value === 'Promise.resolve("a")') ||
      (type === "Iterable<number>" && /^(\[|new (Map|Set))/.test(value))),
};

/** The rows of the table in docs/schemas.md. */
const SCHEMA_EXCEPTIONS: Exceptions = {
  "reading would drop a bad value that another member names": ({ type, value, theirs }) =>
    theirs && type === "{ a: number } | { b: string }" && value === "{ a: 1, b: 2 }",
  "elements after a rest element": ({ type, theirs }) => theirs && type === "[...string[], number]",
  "a template is split at the first match": ({ type, value, theirs }) =>
    theirs && type === "`${string}-${number}`" && /^"[^-]+-[^-]+-/.test(value),
};

const SOURCE = `import { define, jsonSchema, tryStructure, ValidationError } from "@attrs-ts/runtime";
${DECLARATIONS}
${TYPES.map((type, index) => `export type T${index} = ${type};`).join("\n")}
${TYPES.map((_, index) => `@define({ jsonSchema: ${index < JSON_TYPES.length} }) class C${index} { v: T${index}; }`).join("\n")}
const classes: any[] = [${TYPES.map((_, index) => `C${index}`).join()}];
const values: unknown[] = [${VALUES.join()}];
export { classes, values, jsonSchema, tryStructure, ValidationError };
`;

// One pair a line, from the second. `same` spares a literal the compiler's extra rule against unknown keys.
const ASSIGNMENTS = [
  'import type * as m from "./main.js"; import { Box, Plain, Point, Point3, Size, Tone } from "./main.js";',
  ...TYPES.flatMap((_, index) => VALUES.map((value) => `{ const v: m.T${index} = same(${value}); }`)),
  "declare function same<V>(value: V): V;",
].join("\n");

const FIRST_LINE = 2;

let compiled, refusedLines: Set<number>, output: string;

beforeAll(() => {
  const project = makeProject({ "src/main.ts": SOURCE }, { packages: ["@types/node"], options: { declaration: true } });
  expect(project.tspc().output).toBe("");
  compiled = require(path.join(project.directory, "out/main.js"));

  // The native compiler is much quicker to word its thousands of errors.
  const files = { "src/main.d.ts": project.read("out/main.d.ts"), "src/pairs.ts": ASSIGNMENTS };
  ({ output } = makeProject(files, { compiler: "7", packages: ["@types/node"] }).tsc("--noEmit"));
  refusedLines = new Set(Array.from(output.matchAll(/^src\/pairs\.ts\((\d+),/gm), (match) => Number(match[1])));
});

/** Every disagreement must be a listed exception, and every exception must be needed. */
function expectAgreement(pairs: Pair[], exceptions: Exceptions) {
  const differing = pairs.filter(({ theirs, ours }) => theirs !== ours);
  const unexplained = differing.filter((pair) => !Object.values(exceptions).some((applies) => applies(pair)));
  expect(unexplained.map(({ type, value, ours }) => `${type} ${ours ? "passes" : "refuses"} ${value}`)).toEqual([]);
  expect(Object.keys(exceptions).filter((name) => !differing.some(exceptions[name]))).toEqual([]);
}

test("the compiler objects only to assignments", () => {
  const end = FIRST_LINE + TYPES.length * VALUES.length;
  expect([...refusedLines].filter((line) => line < FIRST_LINE || line >= end)).toEqual([]);
  expect(output).not.toMatch(/^(error|src\/main)|TS2304/m);
});

test("a constructor accepts what the compiler accepts", () => {
  const constructs = (Class, v) => {
    try {
      return !!new Class({ v });
    } catch (error) {
      if (error instanceof compiled.ValidationError && error.issues.length > 0) return false;
      throw error;
    }
  };
  const pairs = TYPES.flatMap((type, row) =>
    VALUES.map((value, column) => ({
      type,
      value,
      theirs: !refusedLines.has(FIRST_LINE + row * VALUES.length + column),
      ours: constructs(compiled.classes[row], compiled.values[column]),
    })),
  );
  expectAgreement(pairs, TYPE_EXCEPTIONS);
});

test("Ajv compiles each schema in strict mode, and accepts what structure accepts", () => {
  const isJson = (v) => typeof v !== "bigint" && isDeepStrictEqual(JSON.parse(JSON.stringify({ v })), { v });
  const documents = VALUES.map((value, column) => ({ value, v: compiled.values[column] })).filter(({ v }) => isJson(v));
  expect(documents.length).toBeGreaterThan(60);
  const [strict, openTuples] = [new Ajv({ strict: true }), new Ajv({ strict: true, strictTuples: false })];
  const pairs = JSON_TYPES.flatMap((type, row) => {
    const Class = compiled.classes[row];
    const ajv = ["[string, ...number[]]", "number[] & { 0: 1 }"].includes(type) ? openTuples : strict;
    const validate = ajv.compile(compiled.jsonSchema(Class));
    return [...documents, { value: "nothing", v: undefined }].map(({ value, v }) => {
      const data = JSON.parse(JSON.stringify({ v }));
      return { type, value, theirs: validate(data), ours: compiled.tryStructure(Class, data).ok };
    });
  });
  expectAgreement(pairs, SCHEMA_EXCEPTIONS);
});
