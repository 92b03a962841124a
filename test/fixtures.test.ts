import { FIXTURES, makeFixtureProject, runFixtures } from "./support/fixtures";

let build, results;

beforeAll(() => {
  const project = makeFixtureProject({ options: { declaration: true } });
  build = project.tspc();
  results = runFixtures(project);
});

test("the fixtures compile", () => {
  expect(build.output).toBe("");
  expect(build.status).toBe(0);
});

test.each(FIXTURES)("%s", (name) => {
  expect(results[name]).toBe("ok");
});
