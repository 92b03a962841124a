// What earlier releases compiled, with today's runtime and today's transformer.
import path from "node:path";
import { makeProject, readFiles, ROOT } from "../support/project";

const stored = readFiles(path.join(ROOT, "fixtures/stored"));
const releases = [...new Set(Object.keys(stored).flatMap((name) => /^compiled-[\d.]+/.exec(name) ?? []))];

const OPEN_ARCHIVE = `
import assert from "node:assert/strict";
import fs from "node:fs";
import { evolve, fromJSON } from "@attrs-ts/runtime";
import { Archive, archive } from "./archive.mjs";

const text = fs.readFileSync("archive.json", "utf8");
assert.deepEqual(evolve(fromJSON(Archive, text)), archive);
assert.deepEqual(JSON.parse(JSON.stringify(archive)), JSON.parse(text));
assert.throws(() => fromJSON(Archive, text.replace('"side": 3', '"side": "3"')), /Archive.shapes\\[2\\].side: expected number/);
console.log("opened");
`;

describe.each(releases)("%s", (release) => {
  let project;

  beforeAll(() => {
    const files = {
      "src/main.ts": readFiles(path.join(ROOT, "fixtures/packages/app"))["main.ts"],
      "node_modules/library/package.json": { name: "library" },
      "node_modules/library/index.js": stored[`${release}/library.js`],
      "node_modules/library/index.d.ts": stored[`${release}/library.d.ts`],
      "archive.mjs": stored[`${release}/archive.mjs`],
      "archive.json": stored["json/0.1.0.json"],
      "open.mjs": OPEN_ARCHIVE,
    };
    project = makeProject(files, { compiler: "7", type: "module", packages: ["@types/node"] });
  });

  test("its classes run", () => {
    expect(project.node("open.mjs").output).toBe("opened\n");
  });

  test("its classes can be extended", () => {
    expect(project.attrsTs("build").output).toBe("");
    expect(project.node("out/main.js").output).toBe("passed\n");
  });
});
