import fs from "node:fs";
import path from "node:path";
import { makeProject, readFiles } from "../support/project";
import { watching } from "../support/watch";

const POINT = `import { define } from "@attrs-ts/runtime";

@define
export class Point {
  x: number;
  fail(): never {
    throw new Error("failed");
  }
}
`;
const CONSOLE = "declare const console: { log(text: string): void };";
const MAIN = `import { Point } from "./point.js";\n${CONSOLE}\nconsole.log(String(new Point({ x: 1 })));\n`;
const FILES = { "src/point.ts": POINT, "src/main.ts": MAIN };
const SMALL = { lib: ["ES2022"], plugins: undefined };

/** `app` extends a class of `core`, and reaches it through a link, as in a workspace. */
function makeWorkspace() {
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    lib: ["ES2022"],
    types: [],
    skipLibCheck: true,
    rootDir: "src",
    outDir: "out",
  };
  const project = makeProject({
    "tsconfig.json": { files: [], references: [{ path: "app" }] },
    "core/package.json": { name: "core", main: "out/point.js" },
    "core/tsconfig.json": { compilerOptions: { ...compilerOptions, composite: true } },
    "core/src/point.ts": POINT,
    "app/tsconfig.json": { compilerOptions, references: [{ path: "../core" }] },
    "app/src/main.ts": `import { define } from "@attrs-ts/runtime";
import { Point } from "core";
@define
class Spot extends Point { label = "a"; } ${CONSOLE}
console.log(String(new Spot({ x: 1 })));
`,
  });
  fs.symlinkSync(path.join(project.directory, "core"), path.join(project.directory, "node_modules/core"), "junction");
  return project;
}

test.each(["5.9", "6.0"])("TypeScript %s builds JavaScript, declarations and maps with no plugin entry", (compiler) => {
  const project = makeProject(
    { ...FILES, "src/fail.ts": `${MAIN}new Point({ x: 1 }).fail();` },
    { compiler, options: SMALL },
  );
  expect(project.attrsTs("build", "-p", ".", "--declaration", "--sourceMap")).toMatchObject({ status: 0, output: "" });
  expect(project.node("out/main.js").output).toBe("Point(x=1)\n");
  expect(project.read("out/point.d.ts")).toMatch(/constructor\(init: \{\s+x: number;/);
  expect(project.node("--enable-source-maps", "out/fail.js").stderr).toContain("point.ts:7:11");
});

test("errors have tsc's form, positions and exit codes", () => {
  const project = makeProject({ "src/point.ts": `${POINT}new Point({ x: "1" });\n` }, { options: SMALL });
  const output = "src/point.ts(10,13): error TS2322: Type 'string' is not assignable to type 'number'.\n";
  expect(project.attrsTs("check")).toMatchObject({ status: 2, output });
  expect(project.attrsTs("build", "--noEmitOnError")).toMatchObject({ status: 1, output });
  expect(fs.existsSync(path.join(project.directory, "out"))).toBe(false);
});

test("a wrong command line or tsconfig gets one message", () => {
  const project = makeProject(FILES, { options: SMALL });
  for (const args of [["--nope"], ["-p", "missing.json"], ["-b", "--nope"]]) {
    expect(project.attrsTs("build", ...args)).toMatchObject({
      status: 1,
      output: expect.stringMatching(/^error TS\d+: .*\n$/),
    });
  }
  fs.rmSync(path.join(project.directory, "tsconfig.json"));
  expect(project.attrsTs("check")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^attrs-ts: There is no tsconfig.json .*\n$/),
  });
});

test("referenced projects are checked without output, and built with or without -b", () => {
  const project = makeWorkspace();
  const before = readFiles(project.directory);
  expect(project.attrsTs("check", "-p", "app")).toMatchObject({ status: 0, output: "" });
  expect(readFiles(project.directory)).toEqual(before);

  // What plain tsc leaves behind is not taken to be up to date.
  project.write({ "core/src/point.ts": POINT.replace("x: number", "x = 0") });
  expect(project.tsc("-b", "core").status).toBe(0);
  expect(project.attrsTs("build")).toMatchObject({ status: 0, output: "" });
  expect(project.node("app/out/main.js").output).toBe('Spot(x=1, label="a")\n');
  expect(project.attrsTs("build", "-b", "--verbose").output.match(/is up to date/g)).toHaveLength(2);
});

test("--watch follows a type in another file", async () => {
  const files = {
    "src/point.ts": `import type { X } from "./x.js";\n${POINT.replace("x: number", "x: X")}`,
    "src/x.ts": "export type X = string;",
    "src/main.ts": MAIN.replace("x: 1", "x: 1 as never"),
  };
  const project = makeProject(files, { options: SMALL });
  await watching(project, ["build"], async (nextRound) => {
    expect(await nextRound()).toContain("Found 0 errors");
    expect(project.node("out/main.js").stderr).toContain("expected string");
    project.write({ "src/x.ts": "export type X = number;" });
    expect(await nextRound()).toContain("Found 0 errors");
    expect(project.node("out/main.js").output).toBe("Point(x=1)\n");
  });
});

test("check --watch follows a referenced project", async () => {
  const project = makeWorkspace();
  await watching(project, ["check", "-p", "app"], async (nextRound) => {
    expect(await nextRound()).toContain("Found 0 errors");
    project.write({ "core/src/point.ts": POINT.replace("x: number", "x: string") });
    expect(await nextRound()).toContain("app/src/main.ts(5,31): error TS2322");
  });
  expect(Object.keys(readFiles(project.directory)).filter((name) => /out|buildinfo/.test(name))).toEqual([]);
});

test.each(["6.0", "7"])("on TypeScript %s, imports and const enums are emitted as by tsc", (compiler) => {
  const source = `import { define } from "@attrs-ts/runtime";
import { Level } from "./level.js";
import { unused } from "./unused.js";
import * as values from "./values.js";
namespace Inner { import one = values.one; export const two = one + 1; }
@define export class A { x: number = Level.High + Inner.two; }`;
  const project = makeProject(
    {
      "src/a.ts": source,
      "src/unused.ts": 'export const unused = 1;\nthrow new Error("loaded");',
      "src/values.ts": "export const one = 1;",
      "node_modules/levels/index.d.ts": "export declare const enum Level { High = 7 }",
    },
    { compiler, options: { lib: ["ES2022"] } },
  );
  for (const level of ['export { Level } from "levels";', "export enum Level { Low = 6, High = Low + 1 }"]) {
    project.write({ "src/level.ts": level });
    expect(project.attrsTs("build")).toMatchObject({ status: 0, output: "" });
    expect(project.node("-p", 'String(new (require("./out/a.js").A)())').output).toBe("A(x=9)\n");
  }
});
