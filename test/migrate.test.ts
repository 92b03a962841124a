import fs from "node:fs";
import path from "node:path";
import { applyPatch, parsePatch } from "../packages/transformer/node_modules/diff";
import { makeProject, readFiles, ROOT } from "./support/project.js";

const SAMPLES = Object.fromEntries(
  Object.entries(readFiles(path.join(ROOT, "fixtures/migrate"))).map(([name, text]) => [`src/${name}`, text]),
);
const packages = ["class-validator", "class-transformer", "reflect-metadata"];
const sourcesOf = (project) => readFiles(path.join(project.directory, "src"));

/** Builds with TypeScript 7's tsc, which is quick, then migrates, builds with the plugin, and runs both. */
function migrateAndCompare(files, options, printed = /^$/, flags = []) {
  const project = makeProject(files, { packages, options: { experimentalDecorators: true, ...options } });
  const tsc = path.join(ROOT, "test/compilers/ts-7/node_modules/typescript/bin/tsc");
  expect(project.node(tsc, "--outDir", "old").output).toBe("");
  const migration = project.attrsTs("migrate", ...Object.keys(files), ...flags);
  expect(migration.stderr).toBe("");
  expect(project.attrsTs("build")).toMatchObject({ status: 0, output: expect.stringMatching(printed) });
  const [before, after] = ["old", "out"].map((folder) => project.node(`${folder}/main.js`));
  expect(before).toMatchObject({ status: 0, stdout: expect.stringContaining("\n") });
  expect(after.output).toBe(before.output);
  return { project, report: migration.stdout };
}

describe("a project of both kinds of class", () => {
  // Button is migrated, and its parent, which holds data, is not.
  const IGNORED_STATE = /^src\/animals.ts.*Button inherits from Widget.*\[attrs-ts: ignored-state\]\n$/;
  let project, report;
  // logIn validates without a whitelist, and writes the instance out.
  const flags = ["--allow", "unknown-keys"];
  beforeAll(
    () => ({ project, report } = migrateAndCompare(SAMPLES, { emitDecoratorMetadata: true }, IGNORED_STATE, flags)),
  );

  test("has these classes migrated", () => {
    expect([...report.matchAll(/: migrated (\w+)/g)].map((match) => match[1]).join(" ")).toBe(
      "Dog Button Address CreateUser Paging Search Login Reading Rating Flag " +
        "Point Account Box Server Retry Animal Printed Loose Pair Size",
    );
  });

  test("reports each other class with its line and the reason, and leaves it alone", () => {
    const marks = Object.entries(SAMPLES).flatMap(([name, text]) =>
      text.split("\n").flatMap((line, index) => {
        const [, target, reason] = /\/\/ left (\w+): (.*)/.exec(line) ?? [];
        const marked = line.trimStart().startsWith("//") ? index : index + 1;
        return target ? [[`${name}:${marked}: left ${target} alone: `, reason]] : [];
      }),
    );
    const lines = report.split("\n").filter((line) => line.includes(": left "));
    expect(lines).toHaveLength(marks.length);
    for (const [start, reason] of marks) expect(lines.find((line) => line.startsWith(start))).toContain(reason);
    expect(project.read("src/kept.ts")).toBe(SAMPLES["src/kept.ts"]);
  });

  test("keeps every comment", () => {
    for (const [name, text] of Object.entries(SAMPLES)) {
      for (const comment of text.match(/\/\/ .*|\/\*\*.*\*\//g) ?? []) expect(project.read(name)).toContain(comment);
    }
  });

  test("is written as a person would", () => {
    expect(project.read("src/shapes.ts")).toContain(
      "export class Point {\n  /** Across. */\n  public readonly x: number;\n  public y = 0; // up\n  public label?: string;\n\n  length() {",
    );
    const dto = project.read("src/dto.ts");
    expect(dto).toContain("  age: number = field({ validator: [v.integer(), v.ge(0)] }); // in years\n");
    expect(dto).toContain("  email: string = field({ validator: isEmail });\n\n  nickname?: string | null;\n");
    expect(dto).not.toMatch(/class-transformer|IsString/);
    expect(project.read("src/handlers.ts")).toContain("  const result = tryStructure(CreateUser, body);\n");
  });

  test("is not changed by a second run", () => {
    const before = sourcesOf(project);
    expect(project.attrsTs("migrate", ...Object.keys(SAMPLES)).stdout).toContain("0 classes migrated");
    expect(sourcesOf(project)).toEqual(before);
  });
});

test("keeps the order of keys where declarations do not define properties", () => {
  const { report } = migrateAndCompare(
    {
      "src/main.ts": `import { Exclude, instanceToPlain, plainToInstance } from "class-transformer";
import { IsOptional, IsString, validateSync } from "class-validator";
declare const console: { log(...values: unknown[]): void };
class Reversed {
  second: string; // two
  first: string;
  later?: number;
  constructor(first: string, second: string, private third = 3) {
    this.first = first;
    this.second = second;
  }
  size = this.third * 2;
}
class Patch {
  @IsOptional() @IsString() name?: string;
}
const patch = plainToInstance(Patch, {});
if (validateSync(patch, { whitelist: true }).length === 0) console.log(Object.assign({ name: "kept" }, patch));
class Open {
  @IsString() name!: string;
}
const open = plainToInstance(Open, { name: "a", more: 1 });
if (validateSync(open).length === 0) console.log(JSON.stringify(open));
class Account {
  @Exclude() password = "secret";
}
class Session {
  account = new Account();
}
console.log(instanceToPlain(new Session()));
class Box<T> {
  constructor(public item: T) {}
}
const make = (Class: new (item: string) => object) => JSON.stringify(new Class("a"));
console.log(make(Box<string>));
class Plain {
  first: string;
  second: string;
  later?: number;
  constructor(public zeroth: number, second: string, first: string) {
    this.second = second;
    this.first = first;
  }
}
console.log(Object.entries(new Reversed("1", "2")), Object.entries(new Plain(0, "2", "1")));
`,
    },
    { useDefineForClassFields: false },
  );
  expect(report).toMatch(/left Reversed alone: its properties are not in the order/);
  expect(report).toMatch(/migrated Patch/);
  expect(report).toMatch(/left Open alone: .*no whitelist.*--allow unknown-keys/);
  expect(report).toMatch(/left Account alone: an instance may be inside this value/);
  expect(report).toMatch(/migrated Plain/);
});

test("keeps encoding and style, extends an annotated class, and writes nothing under --dry-run", () => {
  const windows = (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
  const old = windows(
    "import { Base } from './base.js'\n\nconst define = 1\nexport class Tab extends Base {\n\tconstructor(id: number, public title = 'new') {\n\t\tsuper(id)\n\t}\n}\n",
  );
  const base = 'import { define } from "attrs-ts";\n@define({ kwOnly: false })\nexport class Base { id: number }\n';
  const utf16 = (text) => Buffer.from(windows(text), "utf16le");
  const wide = utf16("export class Größe {\n  constructor(public n: number) {}\n}\n");
  const project = makeProject(
    { "src/tab.ts": old, "src/base.ts": base, "src/wide.ts": wide },
    { options: { lib: ["ES2022"] } },
  );
  fs.renameSync(
    ...(["@attrs-ts/runtime", "attrs-ts"].map((name) => path.join(project.directory, "node_modules", name)) as [
      string,
      string,
    ]),
  );
  const expected = windows(
    "import { define as define2 } from 'attrs-ts'\nimport { Base } from './base.js'\n\nconst define = 1\n" +
      "@define2({ kwOnly: false, json: false })\nexport class Tab extends Base {\n\tpublic title = 'new'\n}\n",
  );

  const { stdout } = project.attrsTs("migrate", "src/tab.ts", "--dry-run");
  expect(project.read("src/tab.ts")).toBe(old);
  expect(applyPatch(old, parsePatch(stdout)[0])).toBe(expected);
  project.attrsTs("migrate", "src/tab.ts", "src/wide.ts", "-p", ".");
  expect(project.read("src/tab.ts")).toBe(expected);
  expect(fs.readFileSync(path.join(project.directory, "src/wide.ts"))).toEqual(
    utf16(
      'import { define } from "attrs-ts"\n\n@define({ kwOnly: false })\nexport class Größe {\n  public n: number\n}\n',
    ),
  );
});

test.each([
  ["a missing file", {}, ["src/gone.ts"], "Cannot read src/gone.ts: there is no such file."],
  ["a broken tsconfig", { "tsconfig.json": "{ nope" }, [], "tsconfig.json:1: "],
  ["a missing base tsconfig", { "tsconfig.json": { extends: "./gone.json" } }, [], "gone.json"],
  ["a syntax error", { "src/b.ts": "\nclass {" }, [], "src/b.ts:2: "],
  ["a file outside the project", { "b.ts": "" }, ["b.ts"], "b.ts is not part of tsconfig.json"],
  ["an unknown allowance", {}, ["--allow", "types,magic"], "--allow has no 'magic'"],
  ["a project that is not strict", { "tsconfig.json": {} }, [], "need strictNullChecks"],
])("%s gives one message and changes nothing", (_, files, more, message) => {
  const project = makeProject(
    { "src/a.ts": "export class A { constructor(public a: number) {} }\n", ...files },
    { compiler: "5.9" },
  );
  const before = sourcesOf(project);
  const { status, output } = project.attrsTs("migrate", "src/a.ts", ...more);
  expect([status, output.trimEnd().split("\n")]).toEqual([1, [expect.stringContaining(message)]]);
  expect(sourcesOf(project)).toEqual(before);
});
