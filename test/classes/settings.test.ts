// The fixtures give the same results whatever the compiler's settings. Each compile combines several of them.
import { ALL_OK, makeFixtureProject, runFixtures } from "../support/fixtures";

const STRICTEST = {
  exactOptionalPropertyTypes: true,
  noImplicitOverride: true,
  noUnusedLocals: true,
};

test.each([
  [
    "5.9, ES2015, experimental decorators, assigned fields, CommonJS",
    {
      compiler: "5.9",
      type: "commonjs",
      options: { ...STRICTEST, target: "ES2015", experimentalDecorators: true, useDefineForClassFields: false },
    },
  ],
  [
    "6.0, ES2019, standard decorators, defined fields, verbatim ES modules",
    {
      compiler: "6.0",
      options: { ...STRICTEST, target: "ES2019", useDefineForClassFields: true, verbatimModuleSyntax: true },
    },
  ],
])("%s", (_, settings) => {
  const project = makeFixtureProject(settings);
  expect(project.tspc().output).toBe("");
  expect(runFixtures(project)).toEqual(ALL_OK);
});
