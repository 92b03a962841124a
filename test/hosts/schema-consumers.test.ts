// Libraries that take a Standard Schema compile against `schema(Class)` and run with it, each within one process.
import path from "node:path";
import { readFiles, ROOT } from "../support/project.js";
import { NODE_22, toolProject } from "./tools.js";

const TOOLS = [
  "@hookform/resolvers",
  "@modelcontextprotocol/client",
  "@modelcontextprotocol/server",
  "@trpc/server",
  "@types/react",
  "@types/react-dom",
  "ai",
  "react",
  "react-dom",
  "react-hook-form",
];

let project, build;

beforeAll(() => {
  const sources = Object.entries(readFiles(path.join(ROOT, "fixtures/consumers")));
  project = toolProject(Object.fromEntries(sources.map(([name, text]) => [`src/${name}`, text])), {
    type: "module",
    tools: TOOLS,
    packages: ["@types/node"],
    options: { lib: ["ES2023", "DOM"], declaration: true },
  });
  build = project.attrsTs("build");
});

test("they compile", () => {
  expect(build.output).toBe("");
});

test.each(["trpc", "react-hook-form", "ai", "mcp"])("%s runs", (name) => {
  expect(project.run(NODE_22, `out/${name}.js`)).toMatchObject({ status: 0, output: "" });
});
