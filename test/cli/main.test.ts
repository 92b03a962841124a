import fs from "node:fs";
import path from "node:path";
import { readSource, writeSources } from "../../packages/transformer/src/project/source-files";
import { makeProject, readFiles, temporaryDirectory, writeFiles } from "../support/project";

test("every command that --help lists has help of its own", () => {
  const project = makeProject({});
  const names = project.attrsTs("--help").stdout.match(/(?<=^ {2})\w+/gm);
  expect(names).toEqual(expect.arrayContaining(["init", "build", "check", "expand", "pin"]));
  for (const name of names)
    expect(project.attrsTs(name, "--help").stdout).toMatch(new RegExp(`^Usage: attrs-ts ${name}`));
  expect(project.attrsTs("--version").stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test.each([
  [["constructor"], "There is no command 'constructor'"],
  [["pin", "--chek"], "Unknown option '--chek'. See `attrs-ts pin --help`."],
  [["expand"], "Name the file to expand"],
  [["expand", "tsconfig.json"], "tsconfig.json is not a TypeScript file."],
])("%j gets one line", (args, words) => {
  const { status, stderr } = makeProject({}).attrsTs(...args);
  expect([status, stderr.split("\n")]).toEqual([1, [expect.stringContaining(`attrs-ts: ${words}`), ""]]);
});

describe("writing several files", () => {
  function prepare() {
    const directory = temporaryDirectory();
    writeFiles(directory, { "a.ts": "a", "b.ts": "b" });
    const changes = ["a.ts", "b.ts"].map((name) => ({ source: readSource(path.join(directory, name)), text: "new" }));
    return { directory, changes };
  }

  test("writes none if one was edited after it was read", () => {
    const { directory, changes } = prepare();
    writeFiles(directory, { "b.ts": "edited" });
    expect(() => writeSources(changes)).toThrow(/b\.ts: it has changed meanwhile/);
    expect(readFiles(directory)).toEqual({ "a.ts": "a", "b.ts": "edited" });
  });

  test("puts the first back if the second cannot be replaced", () => {
    const { directory, changes } = prepare();
    const { renameSync } = fs;
    const rename = jest.spyOn(fs, "renameSync").mockImplementationOnce(renameSync);
    rename.mockImplementationOnce(() => {
      throw new Error("it is locked");
    });
    expect(() => writeSources(changes)).toThrow(/b\.ts: it is locked/);
    rename.mockRestore();
    expect(readFiles(directory)).toEqual({ "a.ts": "a", "b.ts": "b" });
  });
});
