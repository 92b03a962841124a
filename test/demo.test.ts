import path from "node:path";
import { makeProject, readFiles, ROOT } from "./support/project";

let output;

beforeAll(() => {
  const sources = Object.entries(readFiles(path.join(ROOT, "demo/src"))).map(([name, text]) => [`src/${name}`, text]);
  const packages = ["@types/node", "@octokit/webhooks-examples", "@octokit/webhooks-types"];
  const project = makeProject(Object.fromEntries(sources), { type: "module", packages });
  expect(project.tspc().output).toBe("");
  ({ output } = project.node("out/main.js"));
});

test("the first example of each event is invalid, and the other 48 are valid", () => {
  expect(output.match(/^\w+ example \d+(?= is invalid)/gm)).toEqual([
    "push example 0",
    "issues example 0",
    "star example 0",
    "release example 0",
  ]);
  expect(output).toContain("48 of 52 payloads are valid");
});

test.each(["Push", "Issues", "Star", "Release"])("the %s fault has its path", (event) => {
  expect(output).toContain(`${event}Delivery.payload.repository.is_template: missing, expected boolean`);
});

test("the generated code holds no decorator", () => {
  const generated = output.slice(output.indexOf("The JavaScript generated"), output.indexOf("What that code does"));
  expect(generated).toContain("constructor(init)");
  expect(generated).not.toMatch(/frozen|__esDecorate/);
});

test("JSON text is read into classes with dates and snake_case keys", () => {
  const count = /events read +→ (\d+)/.exec(output)[1];
  expect(Number(count)).toBeGreaterThan(20);
  expect(output).toMatch(new RegExp(`survive a round trip +→ ${count}\\n`));
  expect(output).toMatch(/getUTCFullYear\(\) +→ 2019/);
  expect(output).toContain("IssueEvent.issue.created_at: expected a day that exists");
});
