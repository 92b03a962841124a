import fs from "node:fs";
import path from "node:path";
import { makeProject, PLUGIN, readFiles } from "../support/project";
import { watching } from "../support/watch";

const DEFINE = `import { define } from "@attrs-ts/runtime";\n`;
const LOG = "declare const console: { log(text: unknown): void };\n";
const OPTIONS = { strict: true, module: "nodenext", lib: ["ES2022"], types: [], skipLibCheck: true };

const make = (files, options = {}) => makeProject(files, { compiler: "7", options: { lib: ["ES2022"], ...options } });
const at = (project, name) => path.join(project.directory, name);
const outputs = (project) => readFiles(at(project, "out"));

describe("a file with a byte-order mark, CRLF and text outside ASCII", () => {
  const source = `\uFEFF${DEFINE}/* é 😀 */ @define export class Point {
  /* 😀 */ größe: number; name: "ñ😀" = "ñ😀";
  fail(): never { /* 😀 */ throw new Error("failed"); }
}
export const /* 😀 */ after = 1;
`.replaceAll("\n", "\r\n");
  const main = `import { Point } from "./point.js";\n${LOG}const p = new Point({ größe: 1 });\nconsole.log(String(p));\np.fail();`;
  const columnOf = (line, text) => source.split("\n")[line - 1].indexOf(text) + 1;

  test("gives JavaScript, declarations and maps that point into it", () => {
    const project = make({ "src/point.ts": source, "src/main.ts": main }, { declaration: true, declarationMap: true });
    expect(project.attrsTs("build", "--sourceMap", "--outDir", "lib")).toMatchObject({ status: 0, output: "" });
    const { stdout, stderr } = project.node("--enable-source-maps", "lib/main.js");
    expect(stdout).toBe('Point(größe=1, name="ñ😀")\n');
    expect(stderr).toContain(`point.ts:4:${columnOf(4, "new Error")}`);

    const declarations = project.read("lib/point.d.ts");
    expect(declarations).toMatch(/constructor\(init: \{\s+"?größe"?: number;/);
    const lines = declarations.split("\n");
    const line = lines.findIndex((each) => each.includes("after"));
    const { SourceMap } = require("node:module");
    const map = new SourceMap(JSON.parse(project.read("lib/point.d.ts.map")));
    expect(map.findEntry(line, lines[line].indexOf("after"))).toMatchObject({
      originalLine: 5,
      originalColumn: columnOf(6, "after") - 1,
    });

    expect(project.attrsTs("build", "--inlineSourceMap", "--inlineSources").status).toBe(0);
    expect(project.node("--enable-source-maps", "out/main.js").stderr).toContain(`throw new Error("failed"); }`);
  });

  test("is read in UTF-16 too", () => {
    const project = make({ "src/point.ts": Buffer.from(source, "utf16le"), "src/main.ts": main });
    expect(project.attrsTs("build")).toMatchObject({ status: 0, output: "" });
    expect(project.node("out/main.js").stdout).toBe('Point(größe=1, name="ñ😀")\n');
  });
});

describe("errors are those that tsc gives for the same lines", () => {
  const mistakes = `export const /* 😀 */ a: string = 1;\nfunction f(x: number) { return x; }\nf();\nexport const b: number = [\n1,\n2,\n3,\n4];\n`;
  const annotated = (rest) => `\uFEFF${DEFINE}@define export class A { x = 1; }\n${rest}`;
  const plain = (rest) => `\uFEFF\nexport class A { x = 1; }\n${rest}`;
  const other = "export const c: string = 1;\n";

  test.each([
    ["pretty", mistakes, {}, ["--pretty"]],
    ["without output", mistakes, {}, ["--noEmit"]],
    ["under noEmitOnError", mistakes, { noEmitOnError: true }, ["--pretty"]],
    ["under noCheck", mistakes, { noCheck: true }, []],
    ["of syntax", `${mistakes}const = ;`, {}, ["--pretty"]],
    ["of options that conflict", mistakes, { declarationMap: true }, []],
    ["of declarations", "export const D = class { private p = 1; };", { declaration: true }, ["--noEmit"]],
  ])("%s", (_, rest, options, args) => {
    const [ours, theirs] = [annotated, plain].map((text) =>
      make({ "src/a.ts": text(rest), "src/c.ts": rest.startsWith(mistakes) ? other : "" }, options),
    );
    const { status, output } = theirs.tsc(...args);
    expect(ours.attrsTs("build", ...args)).toMatchObject({ status, output });
    expect(fs.existsSync(at(ours, "out"))).toBe(fs.existsSync(at(theirs, "out")));
  });
});

test("a wrong command line gets tsc's message", () => {
  const project = make({ "src/a.ts": `${DEFINE}@define export class A { x = 1; }` });
  for (const args of [["--nope"], ["-p", "missing.json"], ["-b", "--outDir", "x"], ["src/a.ts"]]) {
    const output = expect.stringMatching(/^error TS\d+: .*\n$/);
    expect(project.attrsTs("build", ...args)).toMatchObject({ status: 1, output });
  }
  expect(fs.existsSync(at(project, "out"))).toBe(false);
});

test("a second build leaves the outputs of the first alone, and one that cannot be written is reported", () => {
  const project = make({ "src/a.ts": `${DEFINE}@define export class A { x = 1; }` });
  const first = project.attrsTs("build", "--listEmittedFiles");
  expect(first).toMatchObject({ status: 0, output: `TSFILE: ${at(project, "out/a.js")}\n` });
  fs.utimesSync(at(project, "out/a.js"), 1, 1);
  expect(project.attrsTs("build", "--listEmittedFiles")).toEqual(first);
  expect(fs.statSync(at(project, "out/a.js")).mtimeMs).toBe(1000);

  const output = expect.stringMatching(/^error TS5033: Could not write file/);
  expect(project.attrsTs("build", "--outDir", "package.json/out", "--sourceMap")).toMatchObject({ status: 2, output });
});

test("defaults are found through extends, and a class through an import alone", () => {
  const project = make({
    "tsconfig.json": { extends: ["./first", "settings"], files: ["src/main.ts"] },
    "first.json": { compilerOptions: { ...OPTIONS, rootDir: "src", outDir: "out", plugins: [PLUGIN] } },
    "node_modules/settings/tsconfig.json": { compilerOptions: { plugins: [{ ...PLUGIN, defaults: { order: true } }] } },
    "src/a.ts": `${DEFINE}@define export class A { x = 1; }`,
    "src/main.ts": `import { A } from "./a.js";\n${LOG}console.log(new A().lt(new A({ x: 2 })));`,
  });
  expect(project.attrsTs("build")).toMatchObject({ status: 0, output: "" });
  expect(project.node("out/main.js").output).toBe("true\n");
});

test("an annotated class that the tsconfig leaves out is found through any kind of import", () => {
  const project = make(
    {
      "lib/a.ts": `${DEFINE}@define export class A { x = 1; }`,
      "src/first.ts": `export const text = "from ";`,
      "src/lib/a.ts": `import "../first.js";`,
    },
    { rootDir: ".", paths: { "#a": ["./lib/a.ts"] } },
  );
  for (const last of [
    `import "./lib/a.js"; export * from "#a";`,
    `export const text = "from "; void import("../lib/a.js");`,
    `export { A } from /* here */ "../lib/a.js";`,
    `/// <reference path="../lib/a.ts" />`,
  ]) {
    fs.rmSync(at(project, "out"), { recursive: true, force: true });
    project.write({ "src/last.ts": last });
    expect(project.attrsTs("build")).toMatchObject({ status: 0, output: "" });
    expect(`${last}\n${project.read("out/lib/a.js")}`).toContain("equals(");
  }
});

test.each(["../lib/a", "./.hidden/a", "./out/a"])(
  "so is one that only a relative import of %s reaches",
  (specifier) => {
    const name = path.posix.join("src", specifier);
    const project = make(
      { [`${name}.ts`]: `${DEFINE}@define export class A { x = 1; }`, "src/main.ts": `import "${specifier}.js";` },
      { rootDir: ".", outDir: "src/out" },
    );
    expect(project.attrsTs("build")).toMatchObject({ status: 0, output: "" });
    expect(project.read(`src/out/${name}.js`)).toContain("equals(");
  },
);

test("a project with no annotated class is tsc's, and its record never outlives the outputs that it describes", () => {
  const plain = { "src/a.ts": "export class A { x = 1; }" };
  const project = make(plain, { incremental: true, tsBuildInfoFile: "out/record.tsbuildinfo" });
  expect(project.attrsTs("build").status).toBe(0);
  const first = outputs(project);
  expect(Object.keys(first)).toEqual(["a.js", "record.tsbuildinfo"]);

  project.write({ "src/a.ts": `${DEFINE}@define ${plain["src/a.ts"]}` });
  expect(project.attrsTs("build").status).toBe(0);
  expect(project.read("out/a.js")).toContain("equals(");
  project.write(plain);
  expect(project.attrsTs("build").status).toBe(0);
  expect(outputs(project)).toEqual(first);
});

describe("project references", () => {
  const BASE = `${DEFINE}@define export class Base { x: number; }`;

  function makeWorkspace() {
    const compilerOptions = { ...OPTIONS, rootDir: "src", outDir: "out" };
    const plugins = [{ ...PLUGIN, defaults: { order: true } }];
    const project = make({
      "tsconfig.json": { files: [], references: [{ path: "app" }] },
      "core/package.json": { name: "core", main: "out/base.js" },
      "core/tsconfig.json": { compilerOptions: { ...compilerOptions, composite: true, plugins } },
      "core/src/base.ts": BASE,
      "app/tsconfig.json": { compilerOptions, references: [{ path: "../core" }] },
      "app/src/main.ts": `${DEFINE}import { Base } from "core";\n${LOG}@define class Spot extends Base { near?: Base; }
const spot = new Spot({ x: 1, near: new Base({ x: 2 }) });
console.log(\`\${spot} \${new Base({ x: 1 }).lt(new Base({ x: 2 }))}\`);`,
    });
    fs.symlinkSync(at(project, "core"), at(project, "node_modules/core"), "junction");
    return project;
  }

  test.each([[["-p", "app"]], [["-b"]]])("are checked with nothing built, then built in order: %j", (args) => {
    const project = makeWorkspace();
    const before = readFiles(project.directory);
    expect(project.attrsTs("check", ...args)).toMatchObject({ status: 0, output: "" });
    expect(readFiles(project.directory)).toEqual(before);
    expect(project.attrsTs("build", ...args)).toMatchObject({ status: 0, output: "" });
    expect(project.node("app/out/main.js").output).toBe("Spot(x=1, near=Base(x=2)) true\n");
  });

  test("report an error once, and may not form a circle", () => {
    const project = makeWorkspace();
    project.write({ "core/src/base.ts": `${BASE}\nexport const n: number = "";` });
    const output = "core/src/base.ts(3,14): error TS2322: Type 'string' is not assignable to type 'number'.\n";
    expect(project.attrsTs("check")).toMatchObject({ status: 2, output });
    expect(project.attrsTs("build", "-b", "--stopBuildOnErrors").output).toBe(output);
    expect(fs.existsSync(at(project, "app/out"))).toBe(false);
    project.write({ "core/tsconfig.json": { references: [{ path: "../app" }] } });
    expect(project.attrsTs("build")).toMatchObject({ status: 1, stderr: expect.stringContaining("circle") });
  });

  test.each(["build", "check"])("are followed by %s --watch", async (command) => {
    const project = makeWorkspace();
    await watching(project, [command], async (nextRound) => {
      expect(await nextRound()).toContain("Found 0 errors");
      project.write({ "core/src/base.ts": BASE.replace("number", "string") });
      expect(await nextRound()).toContain("app/src/main.ts(5,25): error TS2322");
    });
  });
});

test("--watch follows types, new files and the tsconfig, and ends where a clean build does", async () => {
  const project = make({
    "src/job.ts": `${DEFINE}import type { State } from "./alias.js";\n@define export class Job { state: State; }`,
    "src/alias.ts": `export type { State } from "./state.js";`,
    "src/state.ts": `export type State = "idle";`,
    "src/leaving.ts": `${DEFINE}@define export class Leaving { x = 1; }`,
  });
  const config = JSON.parse(project.read("tsconfig.json"));
  await watching(project, ["build"], async (nextRound) => {
    /** A change may be seen in two steps, so this waits for the round that shows its effect. */
    const after = async (files, shows) => {
      project.write(files);
      while (!shows(await nextRound()));
    };
    const emits = (name, text) => (round) =>
      round.includes("Found 0 errors") && !!outputs(project)[name]?.includes(text);

    expect(await nextRound()).toContain("Found 0 errors");
    await after({ "src/state.ts": `export type State = "held";` }, emits("job.js", `"held"`));
    await after(
      { "src/new/extra.ts": `${DEFINE}@define export class Extra { y = 1; }` },
      emits("new/extra.js", "equals("),
    );
    await after({ "src/leaving.ts": "export const left = 1;" }, emits("leaving.js", "left"));
    await after({ "src/alias.ts": `export type { State } from "../late/state.js";` }, (round) => /TS2307/.test(round));
    await after({ "src/alias.ts": `export type { State } from "./late.js";` }, (round) => /'.\/late.js'/.test(round));
    await after({ "src/late.ts": `export type State = "late";` }, emits("job.js", `"late"`));
    await after({ "tsconfig.json": "{ nonsense" }, (round) => /tsconfig.json\(1,/.test(round));
    config.compilerOptions.plugins[0].defaults = { order: true };
    await after({ "tsconfig.json": config }, emits("job.js", "compareTo("));
  });
  const watched = outputs(project);
  fs.rmSync(at(project, "out"), { recursive: true });
  expect(project.attrsTs("build").status).toBe(0);
  expect(outputs(project)).toEqual(watched);
});
