import path from "node:path";
import Ajv from "ajv/dist/2020";
import fc from "fast-check";
import { makeProject } from "../support/project";
import { inventClasses } from "./generated-classes";

const SEED = 20261;
const CLASSES = inventClasses(36, SEED);

let compiled;

beforeAll(() => {
  const source = [
    'import { frozen } from "@attrs-ts/runtime";',
    'export { fromJSON, jsonSchema, tryStructure, unstructure } from "@attrs-ts/runtime";',
    ...CLASSES.map(({ source }) => source),
  ];
  const project = makeProject({ "src/main.ts": source.join("\n") }, { packages: ["@types/node"] });
  expect(project.tspc().output).toBe("");
  compiled = require(path.join(project.directory, "out/main.js"));
});

function holds(...parts: any[]) {
  fc.assert((fc.property as any)(...parts), { seed: SEED, numRuns: 30 });
}

function leavesOf(json, above: unknown[] = []) {
  if (typeof json !== "object" || json === null) return [above];
  return Object.keys(json).flatMap((key) => leavesOf(json[key], [...above, Array.isArray(json) ? Number(key) : key]));
}

/** An instance's JSON with one leaf replaced, and that leaf's path. */
function spoil(instance, pick: number, replacement) {
  const json = JSON.parse(JSON.stringify(instance));
  const leaves = leavesOf(json);
  const leaf = leaves[pick % leaves.length];
  if (leaf) leaf.slice(0, -1).reduce((holder, key) => holder[key], json)[leaf.at(-1)] = replacement;
  return { json, leaf };
}

describe.each(CLASSES)("$text", ({ text, values, ordered, keys }) => {
  test("a round trip is equal, and hashes alike", () => {
    holds(values(compiled), (instance) => {
      const json = JSON.stringify(instance);
      const copy = compiled.fromJSON(compiled[text], json);
      expect(JSON.stringify(compiled.unstructure(copy))).toBe(json);
      expect([copy.equals(instance), instance.equals(copy), copy.hashCode()]).toEqual([
        true,
        true,
        instance.hashCode(),
      ]);
    });
  });

  test(ordered ? "the order is total, and agrees with equals" : "equality is symmetric", () => {
    holds(fc.array(values(compiled), { minLength: 5, maxLength: 5 }), (list) => {
      if (ordered) list.sort((a, b) => a.compareTo(b));
      const pairs = list.flatMap((a, index) => list.slice(index + 1).map((b) => [a, b]));
      return pairs.every(([a, b]) => {
        const equal = a.equals(b);
        const signs = () => [a.compareTo(b), b.compareTo(a)].map(Math.sign).join();
        return (
          b.equals(a) === equal &&
          (!equal || a.hashCode() === b.hashCode()) &&
          (!ordered || signs() === (equal ? "0,0" : "-1,1"))
        );
      });
    });
  });

  test("spoiling one leaf gives exactly that path", () => {
    holds(values(compiled), fc.nat(), (instance, pick) => {
      // No type takes NaN from JSON.
      const { json, leaf } = spoil(instance, pick, NaN);
      expect(compiled.tryStructure(compiled[text], json).error?.issues.map(({ path }) => path)).toEqual(leaf && [leaf]);
    });
  });

  test("any JSON gives an instance or issues, as Ajv foretells", () => {
    const validate = new Ajv({ strict: true }).compile(compiled.jsonSchema(compiled[text]));
    const anything = fc.jsonValue({ maxDepth: 2 });
    const nearMiss = fc.tuple(values(compiled), fc.nat(), anything).map((parts) => spoil(...parts).json);
    holds(fc.oneof(anything, fc.dictionary(fc.constantFrom(...keys), anything), nearMiss, nearMiss), (value) => {
      const data = JSON.parse(JSON.stringify(value));
      const result = compiled.tryStructure(compiled[text], data);
      expect(result.ok ? result.value instanceof compiled[text] : result.error.issues.length > 0).toBe(true);
      expect(validate(data)).toBe(result.ok);
    });
  });
});
