import path from "node:path";
import { makeProject, readFiles, ROOT } from "./support/project";

const STRUCTURE = `
import assert from "node:assert/strict";
import { fromJSON, tryStructure } from "@attrs-ts/runtime";
import { IssuesDelivery, PushDelivery, ReleaseDelivery, StarDelivery } from "./deliveries.js";
import { EVENT_NAMES, payloadsOf } from "./examples.js";

const classes = { push: PushDelivery, issues: IssuesDelivery, star: StarDelivery, release: ReleaseDelivery };
const verdicts: Record<string, string[]> = {};
for (const event of EVENT_NAMES) {
  const Class = classes[event] as typeof PushDelivery;
  for (const [index, payload] of payloadsOf(event).entries()) {
    const result = tryStructure(Class, { payload });
    if (result.ok) {
      assert.deepEqual(fromJSON(Class, JSON.stringify(result.value)), result.value);
      assert.deepEqual(result.value.payload.sender, (payload as { sender: unknown }).sender);
    }
    verdicts[event + " " + index] = result.ok ? [] : result.error.issues.map(({ path }) => path.join("."));
  }
}
console.log(JSON.stringify(verdicts));
`;

let output, structured;

beforeAll(() => {
  const sources = Object.entries(readFiles(path.join(ROOT, "demo/src"))).map(([name, text]) => [`src/${name}`, text]);
  const packages = ["@types/node", "@octokit/webhooks-examples", "@octokit/webhooks-types"];
  const project = makeProject(
    { ...Object.fromEntries(sources), "src/structure.ts": STRUCTURE },
    { type: "module", packages },
  );
  expect(project.tspc().output).toBe("");
  ({ output } = project.node("out/main.js"));
  structured = project.node("out/structure.js");
});

test("structure refuses the same four payloads, and the other 48 survive a round trip", () => {
  expect(structured.stderr).toBe("");
  const verdicts = Object.entries<string[]>(JSON.parse(structured.stdout));
  const refused = verdicts.filter(([, paths]) => paths.length > 0);
  expect(verdicts).toHaveLength(52);
  expect(refused.map(([name]) => name)).toEqual(["push 0", "issues 0", "star 0", "release 0"]);
  for (const [, paths] of refused) expect(paths).toContain("payload.repository.is_template");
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
  expect(generated).toContain("constructor(init, blank)");
  expect(generated).not.toMatch(/frozen|__esDecorate/);
});

test("JSON text is read into classes with dates and snake_case keys", () => {
  const count = /events read +→ (\d+)/.exec(output)[1];
  expect(Number(count)).toBeGreaterThan(20);
  expect(output).toMatch(new RegExp(`survive a round trip +→ ${count}\\n`));
  expect(output).toMatch(/getUTCFullYear\(\) +→ 2019/);
  expect(output).toContain("IssueEvent.issue.created_at: expected a day that exists");
});
