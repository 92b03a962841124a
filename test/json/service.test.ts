// The example service, built from the packed packages and run on loopback with a real SQLite.
import path from "node:path";
import { link } from "../support/link";
import { printedLines, promisedLines } from "../support/printed";
import { makeProject, readFiles, ROOT } from "../support/project";

const SERVICE = path.join(ROOT, "examples/service");

test("the tour of the help desk prints what it says", () => {
  const sources = readFiles(path.join(SERVICE, "src"));
  const files = Object.fromEntries(Object.entries(sources).map(([name, text]) => [`src/${name}`, text]));
  const packages = ["@types/node", "@hono/node-server", "hono"];
  const project = makeProject(files, { type: "module", packages, options: { lib: undefined } });
  for (const name of ["better-sqlite3", "@types/better-sqlite3"])
    link(project.directory, name, path.join(SERVICE, "node_modules", name));

  expect(project.tspc().output).toBe("");
  expect(printedLines(project.node("out/tour.js").output)).toEqual(promisedLines(sources["tour.ts"]));
});
