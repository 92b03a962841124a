// The code for a type grows as its text does, however the type refers to itself.
import path from "node:path";
import { makeProject } from "../support/project";

const SIZES = [20, 40, 80];

const union = (count: number, member: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => member(index)).join(" | ");

/** Each declares `E`, and has a value of it and one with a fault at a path. */
const FAMILIES = {
  tuples: {
    types: (count) => `type E = ${union(count, (at) => `["op${at}", number | E, string | E]`)};`,
    good: ["op1", ["op19", 1, "a"], "b"],
    bad: [["op1", ["op19", true, "a"], "b"], "1.1"],
  },
  widenedTuples: {
    types: (count) => `type E = ${union(count, (at) => `["op${at}", ["own${at}"] | E, ...("a${at}" | "b"[] | E)[]]`)};`,
    good: ["op1", ["op19", ["own19"], "a19", ["b"]], ["op2", ["own2"]]],
    bad: [["op1", ["op19", ["own18"]]], "1.1.0"],
  },
  taggedObjects: {
    types: (count) => `type E = ${union(count, (at) => `{ op: "op${at}"; arg: { op: "own${at}" } | E }`)};`,
    good: { op: "op1", arg: { op: "op19", arg: { op: "own19" } } },
    bad: [{ op: "op1", arg: { op: "op19", arg: { op: "own1" } } }, "arg.arg.op"],
  },
  untaggedObjects: {
    types: (count) => `type E = ${union(count, (at) => `{ op${at}: { own${at}: number } | E }`)};`,
    good: { op1: { op19: { own19: 1 } } },
    bad: [{ op1: { op19: { own19: "1" } } }, "op1.op19.own19"],
  },
  literals: {
    types: (count) => `type Word = ${union(count, (at) => `"word${at}"`)};
      type E = ${union(count, (at) => `["op${at}", "own${at}" | number | Word, Word | [${at}]]`)};`,
    good: ["op1", "word19", "word2"],
    bad: [["op1", "own2", [1]], "1"],
  },
};

let project;

beforeAll(() => {
  const files = Object.entries(FAMILIES).flatMap(([name, { types }]) =>
    SIZES.map((count) => [
      `src/${name}${count}.ts`,
      `import { define } from "@attrs-ts/runtime";
      export { structure, tryStructure, unstructure } from "@attrs-ts/runtime";
      ${types(count)}
      @define export class Holder { e: E; }`,
    ]),
  );
  project = makeProject(Object.fromEntries(files), { compiler: "7" });
  expect(project.attrsTs("build").output).toBe("");
});

describe.each(Object.keys(FAMILIES))("%s", (name) => {
  test("twice the members take twice the code", () => {
    const [small, middle, large] = SIZES.map((count) => project.read(`out/${name}${count}.js`).length);
    expect((large - middle) / (middle - small)).toBeLessThan(2.1);
    expect(large / 80).toBeLessThan(8000);
  });

  test.each(SIZES)("%i members are checked, read and written", (count) => {
    const { good, bad } = FAMILIES[name];
    const [spoilt, place] = bad;
    const { Holder, structure, tryStructure, unstructure } = require(
      path.join(project.directory, `out/${name}${count}.js`),
    );
    expect(unstructure(structure(Holder, { e: good }))).toEqual({ e: good });
    expect(new Holder({ e: good }).e).toBe(good);
    expect(() => new Holder({ e: spoilt })).toThrow("expected");
    const { issues } = tryStructure(Holder, { e: spoilt }).error;
    expect(issues.map((issue) => issue.path.join("."))).toEqual([`e.${place}`]);
    for (const { expected } of [...issues, ...tryStructure(Holder, { e: null }).error.issues])
      expect(expected.length).toBeLessThanOrEqual(200);
  });
});
