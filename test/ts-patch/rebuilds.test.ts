import fs from "node:fs";
import path from "node:path";
import { makeProject, PLUGIN, readFiles } from "../support/project";
import { errorsIn, outputsOf, SMALL, startCompiler, startWatcher } from "./compiler";

const IMPORT = 'import { define } from "@attrs-ts/runtime";\n';

const limited = (least) =>
  `import { define, field, validators as v } from "@attrs-ts/runtime";\n@define export class Limited { n: number = field({ validator: v.ge(${least}) }); }\n`;

const compilers = {};
beforeAll(() => {
  for (const version of ["5.9", "6.0"]) compilers[version] = startCompiler(version);
});

function config(options = {}, more = {}) {
  const compilerOptions = {
    ...SMALL,
    strict: true,
    target: "ES2022",
    module: "nodenext",
    rootDir: "src",
    outDir: "out",
    types: [],
    skipLibCheck: true,
    declaration: true,
    declarationMap: true,
    sourceMap: true,
    plugins: [PLUGIN],
    ...options,
  };
  return { compilerOptions, include: ["src"], ...more };
}

/** What a first build of the same sources gives, in another folder. */
async function cleanBuild(project, compiler, ...args) {
  const sources = Object.entries(readFiles(project.directory)).filter(
    ([name]) => !/(^|\/)out\/|tsbuildinfo/.test(name),
  );
  const copy = makeProject(Object.fromEntries(sources), { compiler });
  const { output } = await compilers[compiler](copy, ...args);
  return { errors: errorsIn(output), outputs: outputsOf(copy) };
}

describe("one project", () => {
  const FILES = {
    "tsconfig.json": config({ incremental: true }),
    "src/state.ts": 'export type State = "new" | "done";\n',
    "src/middle.ts": 'import type { State } from "./state.js";\nexport interface Status { state: State }\n',
    "src/global.d.ts": "interface Stamp { by: import('./who.js').Who }\n",
    "src/who.ts": 'export type Who = "ann";\n',
    "src/extra.ts": "export {};\n",
    "src/job.ts": `${IMPORT}import type { Status } from "./middle.js";\n@define export class Job { status: Status; stamp?: Stamp; }\n`,
    "src/urgent.ts": `${IMPORT}import { Job } from "./job.js";\n@define export class Urgent extends Job { by = 1; }\n`,
    "src/limited.ts": limited(1),
    "src/heir.ts": `${IMPORT}import { Limited } from "./limited.js";\n@define export class Heir extends Limited {}\n`,
    "src/rank.ts": "export type Rank = number;\n",
    "src/ranked.ts": `${IMPORT}import type { Rank } from "./rank.js";\n@define({ order: true }) export class Ranked { rank: Rank; }\n`,
  };

  /** Each edit, and an output that it must change although its source stays the same. */
  const EDITS: [string, object, string][] = [
    ["an alias two imports away", { "src/state.ts": 'export type State = "new" | "paused";\n' }, "out/job.js"],
    ["a type behind a global", { "src/who.ts": 'export type Who = "bob";\n' }, "out/job.js"],
    [
      "an augmentation in a file that nothing imports",
      { "src/extra.ts": 'export {};\ndeclare module "./middle.js" { interface Status { since: number } }\n' },
      "out/job.js",
    ],
    ["a parent's rule, which its .d.ts does not show", { "src/limited.ts": limited(2) }, "out/heir.js"],
    ["a type that makes a class faulty", { "src/rank.ts": "export type Rank = { n: number };\n" }, "out/ranked.js"],
    ["the type put right", { "src/rank.ts": "export type Rank = string;\n" }, "out/ranked.js"],
    [
      "the plugin's defaults",
      { "tsconfig.json": config({ incremental: true, plugins: [{ ...PLUGIN, defaults: { typeCheck: false } }] }) },
      "out/job.js",
    ],
  ];

  test("--incremental and --watch give what a clean build gives, after each edit", async () => {
    const tspc = compilers["6.0"];
    const [incremental, watched] = [makeProject(FILES), makeProject(FILES)];
    const watcher = startWatcher(watched, "--watch");
    expect((await tspc(incremental)).output).toBe("");
    await watcher.built();

    for (const [edit, files, changes] of EDITS) {
      const before = incremental.read(changes);
      for (const project of [incremental, watched]) project.write(files);
      const clean = { edit, ...(await cleanBuild(incremental, "6.0")) };
      expect(clean.outputs[changes]).not.toBe(before);
      expect(clean.errors.length).toBe(edit.includes("faulty") ? 1 : 0);

      const { output } = await tspc(incremental);
      expect({ edit, errors: errorsIn(output), outputs: outputsOf(incremental) }).toEqual(clean);
      const printed = await watcher.built(() => watched.read(changes) !== before);
      expect({ edit, errors: errorsIn(printed), outputs: outputsOf(watched) }).toEqual(clean);
    }
    watcher.stop();

    expect((await tspc(incremental, "--listEmittedFiles")).output).toBe("");
  });

  test("a check between two builds hides no edit from the second", async () => {
    const tspc = compilers["5.9"];
    const plain = config({ incremental: true, declaration: false, declarationMap: false });
    const project = makeProject({ ...FILES, "tsconfig.json": plain }, { compiler: "5.9" });
    await tspc(project);
    project.write(EDITS[0][1]);
    expect((await tspc(project, "--noEmit")).output).toBe("");
    await tspc(project);
    expect(outputsOf(project)).toEqual((await cleanBuild(project, "5.9")).outputs);
  });

  test("output holds no absolute path, and does not depend on the order of files", async () => {
    const more = {
      "src/a.ts": `${IMPORT}@define export class A { v: "x" | "y" | 2 | 1 | Date | string[]; }\n`,
      "src/z.ts": `${IMPORT}@define export class Z { v: string[] | Date | 1 | 2 | "y" | "x"; }\n`,
    };
    const files = Object.keys({ ...FILES, ...more }).filter((name) => name.startsWith("src"));
    const outputs: object[] = [];
    for (const order of [files, files.toReversed()]) {
      const project = makeProject({ ...FILES, ...more, "tsconfig.json": config({}, { include: [], files: order }) });
      expect((await compilers["6.0"](project)).output).toBe("");
      outputs.push(outputsOf(project));
      expect(JSON.stringify(outputsOf(project))).not.toContain(path.dirname(project.directory) + path.sep);
    }
    expect(outputs[1]).toEqual(outputs[0]);
  });
});

describe("project references", () => {
  const project = (...references) =>
    config({ composite: true }, { references: references.map((name) => ({ path: `../${name}` })) });
  const base = (fields) => `${IMPORT}@define export class Base { ${fields} }\n`;
  const FILES = {
    "tsconfig.json": { files: [], references: [{ path: "the app" }] },
    "units/tsconfig.json": project(),
    "units/src/unit.ts": 'export type Unit = "kg";\n',
    "core/tsconfig.json": project("units"),
    "core/src/base.ts": base("id: number;"),
    "core/src/weight.ts":
      'import type { Unit } from "../../units/src/unit.js";\nexport type Weight = [number, Unit];\n',
    "the app/tsconfig.json": project("core"),
    "the app/src/parcel.ts": `${IMPORT}import { Base } from "../../core/out/base.js";
      import type { Weight } from "../../core/src/weight.js";
      @define export class Parcel extends Base { weight: Weight; }\n`,
  };
  const PARCEL = "the app/out/parcel.js";
  const EDITS = [
    { "core/src/base.ts": base('id: number; owner = "me";') },
    // The app does not refer to this project, and the declarations of the one between them stay the same.
    { "units/src/unit.ts": 'export type Unit = "kg" | "lb";\n' },
    { "units/src/unit.ts": 'export type Unit = "kg" | "lb" | "oz";\n' },
  ];

  test.each(["5.9", "6.0"])("-b and -b --watch at the root give what a clean build gives, on %s", async (compiler) => {
    const tspc = compilers[compiler];
    const [built, watched] = [makeProject(FILES, { compiler }), makeProject(FILES, { compiler })];
    // The watcher starts with everything up to date.
    for (const each of [built, watched]) expect((await tspc(each, "-b")).output).toBe("");
    const watcher = startWatcher(watched, "-b", "--watch");
    await watcher.built();
    // Build mode says that it is watching just before it starts to.
    await new Promise((resolve) => setTimeout(resolve, 2000));

    for (const files of compiler === "6.0" ? EDITS : EDITS.slice(1, 2)) {
      const before = built.read(PARCEL);
      for (const each of [built, watched]) each.write(files);
      const { outputs } = await cleanBuild(built, compiler, "-b");
      expect(outputs[PARCEL]).not.toBe(before);
      expect((await tspc(built, "-b")).output).toBe("");
      expect(outputsOf(built)).toEqual(outputs);
      expect(errorsIn(await watcher.built(() => watched.read(PARCEL) !== before))).toEqual([]);
      expect(outputsOf(watched)).toEqual(outputs);
    }
    watcher.stop();

    const script = `console.log(String(new (require("./${PARCEL}").Parcel)({ id: 1, weight: [2, "lb"] })))`;
    expect(watched.node("-e", script).output).toMatch(/^Parcel\(id=1, .*weight=\[2, "lb"\]\)\n$/);
  });
});

describe("a library", () => {
  const LIBRARY = `import { define, field, validators as v } from "@attrs-ts/runtime";
    import * as c from "@attrs-ts/runtime/converters";
    @define export class Shape {
      sides: number = field({ validator: v.ge(3) });
      size: number = field({ converter: c.toNumber, default: 1 });
    }\n`;
  const USE = `import { evolve, structure } from "@attrs-ts/runtime";
    import { Shape } from "shapes";
    // @ts-expect-error -- the constructor is typed
    export const wrong = () => new Shape({ sides: "3" });
    export const shown = String(evolve(structure(Shape, { sides: 3 }), { size: "2" }));\n`;
  const EXTEND = `${IMPORT}import { Shape } from "shapes";
    @define export class Tile extends Shape { colour: string; }
    export const make = (sides: number) => String(new Tile({ sides, size: "2", colour: "red" }));\n`;

  let published;
  beforeAll(async () => {
    const library = makeProject({ "src/index.ts": LIBRARY }, { options: { ...SMALL, declaration: true } });
    expect((await compilers["6.0"](library)).output).toBe("");
    published = {
      "node_modules/shapes/package.json": { name: "shapes", version: "1.0.0" },
      "node_modules/shapes/index.js": library.read("out/index.js"),
      "node_modules/shapes/index.d.ts": library.read("out/index.d.ts"),
    };
  });

  test.each([
    ["6.0", "nodenext", "nodenext"],
    ["6.0", "bundler", "commonjs"],
    ["5.9", "node10", "commonjs"],
  ])("is used without the plugin and extended with it, on %s under %s", async (compiler, moduleResolution, module) => {
    const options = { ...SMALL, module, moduleResolution };
    const plain = makeProject(
      { ...published, "src/use.ts": USE },
      { compiler, options: { ...options, plugins: [], skipLibCheck: false, skipDefaultLibCheck: true } },
    );
    fs.unlinkSync(path.join(plain.directory, "node_modules/@attrs-ts/transformer"));
    expect((await compilers[compiler](plain)).output).toBe("");
    expect(plain.node("-p", 'require("./out/use.js").shown').output).toBe("Shape(sides=3, size=2)\n");

    const heir = makeProject({ ...published, "src/tile.ts": EXTEND }, { compiler, options });
    expect((await compilers[compiler](heir)).output).toBe("");
    const { stdout, stderr } = heir.node(
      "-e",
      'const { make } = require("./out/tile.js"); console.log(make(4)); make(2)',
    );
    expect(stdout).toBe('Tile(sides=4, size=2, colour="red")\n');
    expect(stderr).toContain("Tile.sides");
  });
});
