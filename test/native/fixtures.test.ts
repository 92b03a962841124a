import { FIXTURES, makeFixtureProject, runFixtures } from "../support/fixtures";

/** Prints the expansion of every annotated file. Jest cannot load TypeScript 7, so this runs outside it. */
const EXPAND = `
const { openProject } = require("./node_modules/@attrs-ts/transformer/dist/project/open.js");
const project = openProject(".");
const texts = project.fileNames().map((name) => [name.slice(process.cwd().length), project.expand(name)?.expanded.text]);
console.log(JSON.stringify(Object.fromEntries(texts)));
`;

function expansionsOf(project) {
  project.write({ "expand.cjs": EXPAND });
  const { stdout, stderr } = project.node("expand.cjs");
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

let project, build, results;

beforeAll(() => {
  project = makeFixtureProject({ compiler: "7", options: { declaration: true } });
  build = project.attrsTs("build");
  results = runFixtures(project);
});

test("the fixtures compile on TypeScript 7", () => {
  expect(build).toMatchObject({ status: 0, output: "" });
});

test.each(FIXTURES)("%s passes on TypeScript 7", (name) => {
  expect(results[name]).toBe("ok");
});

test("every file expands to the same text as on TypeScript 6", () => {
  const [native, classic] = [project, makeFixtureProject()].map(expansionsOf);
  expect(Object.keys(native).sort()).toEqual(Object.keys(classic).sort());
  expect(Object.keys(native).length).toBeGreaterThan(FIXTURES.length / 2);
  for (const [name, text] of Object.entries(classic)) expect(`${name}\n${native[name]}`).toBe(`${name}\n${text}`);
});
