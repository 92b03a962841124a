import fs from "node:fs";
import path from "node:path";
import { link } from "../support/link";
import { makeProject, PLUGIN, readFiles, temporaryDirectory } from "../support/project";

const DEFINE = `import { define } from "@attrs-ts/runtime";\n`;
const RECORD = "tsconfig.tsbuildinfo";

const FILES = {
  "src/state.ts": `export type State = "idle";`,
  "src/alias.ts": `export type { State } from "./state.js";`,
  "src/job.ts": `\uFEFF${DEFINE}import type { State } from "./alias.js";\n@define export class Job { state: State; private _tries = 0; }`,
  "src/queue.ts": `${DEFINE}import { Job } from "./job.js";\n@define export class Queue extends Job { size: Size = 0; }`,
  "src/main.ts": `import { Queue } from "./queue.js";\nexport const copy = { ...new Queue({ state: "idle" }) };`,
  "src/apart.ts": `${DEFINE}import data from "./data.json";\n@define export class Apart { x: number = data.x; }`,
  "src/data.json": { x: 1 },
  "src/globals.d.ts": "type Size = number;",
};

const OPTIONS = { incremental: true, lib: ["ES2022"], declaration: true, resolveJsonModule: true };

/** A project that is built step by step, and after each step compared with a clean build of a copy. */
function tracked(files, options) {
  const project = makeProject(files, { compiler: "7", options });
  const at = (name) => path.join(project.directory, name);
  const copy = (without = /^$/) => {
    const directory = temporaryDirectory();
    const filter = (name) => !without.test(path.relative(project.directory, name));
    fs.cpSync(project.directory, directory, { recursive: true, filter });
    return directory;
  };
  /** Gives the names of the files that were emitted, without their extensions, and what else was printed. */
  const build = (directory = project.directory) => {
    const { status, output } = project.attrsTs("build", "-p", directory, "--listEmittedFiles");
    const emitted = new Set(output.match(/(?<=^TSFILE: .*\/out\/)[^.]+/gm));
    const printed = output.replace(/^TSFILE.*\n/gm, "").replaceAll(`../${path.basename(directory)}/`, "");
    return { status, printed, emitted: [...emitted].sort().join(" ") };
  };
  const step = (changes = {}) => {
    for (const [name, content] of Object.entries(changes))
      if (content === null) fs.rmSync(at(name));
      else project.write({ [name]: content });
    const result = build();
    const clean = copy(/^out$|tsbuildinfo$/);
    const { status, printed } = build(clean);
    expect(result).toMatchObject({ status, printed });
    // As with tsc, the outputs of a source that has gone stay behind.
    const expected = readFiles(clean);
    if (status !== 0) delete expected[RECORD];
    expect(readFiles(project.directory)).toMatchObject(expected);
    return result;
  };
  return { project, at, copy, build, step };
}

test("an incremental build compiles only what an edit reaches, and gives what a clean build gives", () => {
  const { project, copy, build, step } = tracked(FILES, { ...OPTIONS, sourceMap: true, declarationMap: true });
  const ALL = "alias apart data job main queue state";
  expect(build()).toEqual({ status: 0, printed: "", emitted: ALL });
  expect(build().emitted).toBe("");
  expect(build(copy()).emitted).toBe("");
  expect(project.read(RECORD)).not.toContain(project.directory);

  expect(step({ "src/main.ts": `${FILES["src/main.ts"]}\nexport const more = 1;` }).emitted).toBe("main");
  expect(step({ "src/data.json": { x: 2 }, "out/state.js": "damaged", "out/queue.d.ts": null }).emitted).toBe(
    "apart data queue state",
  );
  expect(step({ "src/new.ts": `${DEFINE}@define export class New { y = 1; }` }).emitted).toBe("new");
  expect(step({ "src/new.ts": null, "src/globals.d.ts": "type Size = 0 | 7;" }).emitted).toBe(ALL);
  expect(step({ "src/state.ts": `export type State = "idle" | "held";` }).emitted).toBe("alias job main queue state");
  expect(project.read("out/job.js")).toContain('"held"');
});

test("errors and warnings are printed again until they are mended", () => {
  const { step, build } = tracked(FILES, OPTIONS);
  build();
  const warned = step({
    "src/sub.ts": `import { Apart } from "./apart.js";\nexport class Sub extends Apart { override x = 2; }`,
  });
  expect(warned).toMatchObject({ status: 0, printed: expect.stringContaining("warning TS95") });
  const failed = step({
    "src/use.ts": `import { Job } from "./job.js";\nnew Job({});\nexport const D = class { private p = 1; };`,
  });
  expect(failed.printed).toMatch(/warning TS95[^]*TS2\d+[^]*TS4094/);
  expect(build()).toEqual({ ...failed, emitted: "sub use" });
  expect(step({ "src/use.ts": "export const = ;" }).printed).toContain("error TS1");
  expect(step({ "src/use.ts": "export function f() { using a = null; }" }).printed).toContain("TS2318");
  expect(step({ "src/use.ts": null, "src/sub.ts": null })).toMatchObject({ status: 0, printed: "" });
});

test("a change that no source shows is seen too", () => {
  const { project, at, step, build } = tracked(
    {
      "src/a.ts": `${DEFINE}import type { Kind } from "kinds";\nimport type { Near } from "./near";\n@define export class A { kind: Kind; near: Near; }`,
      "src/near/index.ts": `export type Near = "index";`,
      "src/both.ts": `import type { Left } from "./left.js";\nimport type { Right } from "./right.js";\nexport const pick = (a: Left, b: Right) => [a, b];`,
      "src/left.ts": "export type Left = { l: 1 }[];",
      "src/right.ts": "export type Right = { r: 1 }[];",
      "node_modules/kinds/index.d.ts": `export type Kind = "old";`,
    },
    OPTIONS,
  );
  build();
  step({ "node_modules/kinds/index.d.ts": `export type Kind = "new";` });
  expect(step({ "src/near.ts": `export type Near = "file";` }).emitted).toBe("a near near/index");
  expect(project.read("out/a.js")).toMatch(/"new"[^]*"file"/);
  expect(step({ "src/b.ts": `import "./right.js";` }).emitted).toBe("b both right");
  const config = JSON.parse(project.read("tsconfig.json"));
  config.compilerOptions.plugins = [{ ...PLUGIN, defaults: { hash: true } }];
  expect(step({ "tsconfig.json": config }).emitted).toContain("left");

  fs.writeFileSync(at(RECORD), project.read(RECORD).replace('\\"file\\"', '\\"lost\\"'));
  expect(build().emitted).toContain("left");
});

test("check, tsc and a build that is held back leave nothing stale behind", () => {
  const { project, step, build } = tracked(FILES, { ...OPTIONS, declaration: false, noEmitOnError: true });
  build();
  project.write({ "src/state.ts": `export type State = "idle" | "checked";` });
  expect(project.attrsTs("check")).toMatchObject({ status: 0, output: "" });
  expect(step().emitted).toBe("alias job main queue state");

  expect(
    step({ "src/state.ts": `export type State = "idle" | "held";`, "src/bad.ts": "export const n: 1 = 2;" }).emitted,
  ).toBe("");
  expect(step({ "src/bad.ts": null }).emitted).toBe("alias job main queue state");

  expect(project.tsc("--noEmitOnError", "false").status).not.toBe(0);
  expect(project.read("out/job.js")).not.toContain("equals(");
  expect(step().status).toBe(0);
});

test("-b follows a type in a referenced project, and --force builds all", () => {
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    lib: ["ES2022"],
    types: [],
    skipLibCheck: true,
    rootDir: "src",
    outDir: "out",
  };
  const project = makeProject(
    {
      "tsconfig.json": { files: [], references: [{ path: "app" }] },
      "core/tsconfig.json": { compilerOptions: { ...compilerOptions, composite: true } },
      "core/src/state.ts": FILES["src/state.ts"],
      "app/tsconfig.json": { compilerOptions, references: [{ path: "../core" }] },
      "app/src/job.ts": `${DEFINE}import type { State } from "../../core/src/state.js";\n@define export class Job { state: State; }`,
      "app/src/other.ts": "export const other = 1;",
    },
    { compiler: "7" },
  );
  const build = (...args) =>
    project.attrsTs("build", "-b", "--listEmittedFiles", ...args).output.match(/\w+(?=\.js$)/gm);
  expect([build(), build(), build("--force")]).toEqual([["state", "job", "other"], null, ["state", "job", "other"]]);
  project.write({ "core/src/state.ts": `export type State = "held";` });
  expect(build()).toEqual(["state", "job"]);
  expect(project.read("app/out/job.js")).toContain('"held"');
});

test("a class in a linked package is found, though the project itself has none", () => {
  const project = makeProject(
    {
      "models/package.json": { name: "models", types: "index.ts" },
      "models/index.ts": `${DEFINE}@define export class A { x = 1; }`,
      "src/main.ts": `import { A } from "models";\nexport const same = new A({ x: 2 }).equals(1);`,
    },
    { compiler: "7", options: OPTIONS },
  );
  link(project.directory, "models", path.join(project.directory, "models"));
  expect(project.attrsTs("build")).toMatchObject({ status: 0, output: "" });
  project.write({ "models/index.ts": `${DEFINE}@define export class A { x = 2; }` });
  expect(project.attrsTs("build")).toMatchObject({ status: 0, output: "" });
  expect(Object.keys(readFiles(project.directory)).filter((name) => /\.js$|\.d\.ts$/.test(name))).toEqual([
    "out/main.d.ts",
    "out/main.js",
  ]);
});

test("a subclass is compiled again when a rule that it inherits changes", () => {
  const parent = (least) => `import { define, field, validators as v } from "@attrs-ts/runtime";
    @define export class Limited { n: number = field({ validator: v.ge(${least}) }); }`;
  const heir = `${DEFINE}import { Limited } from "./limited.js";\n@define export class Heir extends Limited {}`;
  const { project, build, step } = tracked({ "src/limited.ts": parent(1), "src/heir.ts": heir }, OPTIONS);
  expect(build().status).toBe(0);
  step({ "src/limited.ts": parent(2) });
  expect(project.read("out/heir.js")).toContain("n >= 2");
  expect(project.read("out/limited.d.ts")).not.toContain("rules");
});
