import fs from "node:fs";
import path from "node:path";
import { ALL_OK, makeFixtureProject, runFixtures } from "../support/fixtures";
import { makeProject, readFiles } from "../support/project";
import { bytesOf, CLEAN, stockTsc, STRICT } from "./support";

const SMALL = { options: { lib: ["ES2022"] } };

const PET = `import {define} from '@attrs-ts/runtime'

export const   untidy = [1,2,
    3]

@define
export class Pet {
    name: string // as it is called
    greet( ) { return 'I am '+this.name }
}
`;

/** The errors of a run of tsc, each with the text of its line in place of its position. */
function errorsOf(project, { output }) {
  return Array.from(output.matchAll(/^(.+)\((\d+),\d+\): error (.*)/gm), ([, name, line, message]) => ({
    name,
    message,
    line: project.read(name).split("\n")[line - 1].trim(),
  }));
}

test("expanded, the fixtures compile with stock tsc and behave as before", () => {
  const project = makeFixtureProject({ compiler: "7", options: { plugins: undefined } });
  const sources = readFiles(path.join(project.directory, "src"));
  const names = Object.keys(sources)
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `src/${name}`);
  expect(project.attrsTs("expand", "--write", ...names)).toMatchObject({ status: 0, stderr: "" });
  expect(stockTsc(project, "7")).toMatchObject(CLEAN);
  expect(runFixtures(project)).toEqual(ALL_OK);

  // Under the strictest options, only lines that a fixture wrote itself may be at fault.
  const errors = errorsOf(project, stockTsc(project, "7", "--noEmit", ...STRICT));
  const isOwn = ({ name, line }) =>
    sources[name.slice("src/".length)].includes(
      line.replace(/^declare (readonly )?|^\w+: \(.*?\): .*? => |[;,]$/g, ""),
    );
  expect(errors.filter((error) => !isOwn(error))).toEqual([]);
});

test("the user's lines stay, the new ones take the file's style, and the class still serves a subclass", () => {
  const dog = `import { define } from "@attrs-ts/runtime";
import { Pet } from "./pet.js";
@define
export class Dog extends Pet { age = 1; }
`;
  const windows = `\uFEFF${PET.replaceAll("\n", "\r\n")}`;
  const project = makeProject({ "pet.ts": windows, "src/dog.ts": dog }, SMALL);
  const [real, link] = ["pet.ts", "src/pet.ts"].map((name) => path.join(project.directory, name));
  fs.symlinkSync(real, link);
  fs.chmodSync(real, 0o640);

  const printed = project.attrsTs("expand", "src/pet.ts").stdout;
  expect(project.read("pet.ts")).toBe(windows);
  expect(printed).not.toMatch(/[^\r]\n/);
  expect(printed.replaceAll("\r", "")).toContain(`import * as attrs from '@attrs-ts/runtime/internal'

export const   untidy = [1,2,
    3]

export class Pet {
    declare name: string // as it is called
    greet( ) { return 'I am '+this.name }

    constructor(init: { name: string })
`);

  expect(project.attrsTs("expand", "--write", "src/pet.ts", "pet.ts").status).toBe(0);
  expect(bytesOf(project, "pet.ts")).toEqual(Buffer.from(`\uFEFF${printed}`));
  expect([fs.lstatSync(link).isSymbolicLink(), fs.statSync(real).mode & 0o777]).toEqual([true, 0o640]);
  expect(project.attrsTs("build")).toMatchObject(CLEAN);
  const run = (init) => project.node("-p", `String(new (require("./out/dog.js").Dog)(${init}))`);
  expect(run("{ name: 'Rex' }").stdout).toBe('Dog(name="Rex", age=1)\n');
  expect(run("{ name: 1 }").stderr).toContain("Dog.name: expected string");
});

test("the project's Prettier config is used", () => {
  const project = makeProject({ "src/pet.ts": PET, ".prettierrc": { useTabs: true } }, SMALL);
  expect(project.attrsTs("expand", "src/pet.ts").stdout).toContain("\n\tconstructor(init: { name: string });\n");
});

test.each([
  ["a missing file", undefined, /^attrs-ts: Cannot read src\/bad.ts: there is no such file.\n$/],
  ["a syntax error", PET.replace("greet( )", "greet( "), /^attrs-ts: src\/bad.ts\(9,\d+\): syntax error: .*\n$/],
  ["a code page", Buffer.from(`${PET}// café`, "latin1"), /^attrs-ts: Cannot read src\/bad.ts: it is not UTF-8.*\n$/],
  ["a mistake", PET.replace("name: string", "name = []"), /\nsrc\/bad.ts\(8,5\): error .*missing-annotation]\n$/],
])("%s gets one message, and no file is written", (_, text, message) => {
  const project = makeProject({ "src/pet.ts": PET, ...(text && { "src/bad.ts": text }) }, SMALL);
  const before = readFiles(project.directory);
  const result = project.attrsTs("expand", "--write", "src/pet.ts", "src/bad.ts");
  expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
  expect(readFiles(project.directory)).toEqual(before);
});
