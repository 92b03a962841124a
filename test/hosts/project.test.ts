import fs from "node:fs";
import path from "node:path";
import { DiskWatch, expectChanges } from "../../packages/transformer/dist/project/disk-watch.js";
import { openProject } from "../../packages/transformer/dist/project/open.js";
import { Workspace } from "../../packages/transformer/dist/project/workspace.js";
import { makeProject, PLUGIN, temporaryDirectory } from "../support/project.js";

const classOf = (name, type, imports = "") =>
  `import { define } from "@attrs-ts/runtime";\n${imports}\n@define export class ${name} { value: ${type}; }\n`;

describe.each(["5.9", "6.0"])("a project on TypeScript %s", (compiler) => {
  const { directory, write, read } = makeProject(
    {
      "src/job.ts": classOf("Job", "State | Level", `import type { State } from "./alias.js";`),
      "src/alias.ts": `export type State = import("./state.js").Known;`,
      "src/state.ts": `export type Known = "idle" | "busy";`,
      "src/globals.d.ts": `type Level = "low";`,
      "src/unrelated.ts": `export const one = 1;`,
    },
    { compiler },
  );
  const at = (name) => path.join(directory, name);
  const project = openProject(directory);
  const job = (text?) => project.expand(at("src/job.ts"), text).expanded.text;

  test("lists what an expansion depends on", () => {
    const names = project.expand(at("src/job.ts")).dependencies.map((name) => path.relative(directory, name));
    expect(names.filter((name) => !name.startsWith("..")).sort()).toEqual([
      "src/alias.ts",
      "src/globals.d.ts",
      "src/state.ts",
      "tsconfig.json",
    ]);
    expect(project.expand(at("src/unrelated.ts"))).toBeUndefined();
  });

  test("does no work again while nothing changes", () => {
    expect(project.expand(at("src/job.ts"))).toBe(project.expand(at("src/job.ts"), read("src/job.ts")));
  });

  test("follows an edit two imports away", () => {
    write({ "src/state.ts": `export type Known = "idle" | "held";` });
    expect(job()).toContain(`"held"`);
  });

  test("follows a file that moves to a new folder", () => {
    fs.rmSync(at("src/globals.d.ts"));
    write({ "src/types/globals.d.ts": `type Level = "high";` });
    expect(job()).toContain(`"high"`);
  });

  test("takes a host's text for as long as it is given", () => {
    expect(job(classOf("Job", `"unsaved"`))).toContain(`== "unsaved"`);
    expect(job()).not.toContain("unsaved");
  });

  test("takes in a file outside `include`, and an import that appears later", () => {
    write({ "scripts/task.ts": classOf("Task", "Late", `import type { Late } from "./late.js";`) });
    expect(project.expand(at("scripts/task.ts")).expanded.text).not.toContain(`"late"`);
    write({ "scripts/late.ts": `export type Late = "late";` });
    expect(project.expand(at("scripts/task.ts")).expanded.text).toContain(`"late"`);
  });

  test("follows the tsconfig, through a time when it is broken", () => {
    const config = JSON.parse(read("tsconfig.json"));
    write({ "tsconfig.json": `{ "compilerOptions": { "strct": true } }` });
    expect(job).toThrow(/tsconfig\.json cannot be used:\n.*Unknown compiler option 'strct'/);
    expect(job).toThrow(/strct/);
    config.compilerOptions.plugins[0].defaults = { order: true };
    write({ "tsconfig.json": config });
    expect(job()).toContain("compareTo");
  });
});

describe("a workspace", () => {
  const options = (defaults?) => ({
    strict: true,
    composite: true,
    module: "nodenext",
    lib: ["ES2022"],
    types: [],
    outDir: "out",
    plugins: [{ ...PLUGIN, defaults }],
  });
  const { directory } = makeProject({
    "tsconfig.json": `{ "files": [], /* as in Vite's templates */ "references": [{ "path": "./tsconfig.app.json" }] }`,
    "tsconfig.app.json": { compilerOptions: options(), include: ["app"], references: [{ path: "core" }] },
    "core/tsconfig.json": { compilerOptions: options({ order: true }), include: ["src"] },
    "core/src/base.ts": classOf("Base", "number"),
    "app/user.ts": classOf("User", "Base", `import type { Base } from "../core/src/base.js";`),
  });
  const at = (name) => path.join(directory, name);
  const workspace = new Workspace(directory);

  test.each([
    ["app/user.ts", "tsconfig.app.json"],
    ["core/src/base.ts", "core/tsconfig.json"],
    ["elsewhere/test.ts", "tsconfig.app.json"],
  ])("gives %s to %s", (file, config) => {
    expect(workspace.projectOf(at(file)).configFile).toBe(at(config));
  });

  test("reads a referenced project that has not been built", () => {
    const { expanded, dependencies } = workspace.projectOf(at("app/user.ts")).expand(at("app/user.ts"));
    expect(expanded.diagnostics).toEqual([]);
    expect(expanded.text).toMatch(/instanceof Base/);
    expect(dependencies).toContain(at("core/src/base.ts"));
  });

  test("takes the tsconfig that it is told to", () => {
    const chosen = new Workspace(directory, "core").projectOf(at("app/user.ts"));
    expect(chosen.configFile).toBe(at("core/tsconfig.json"));
  });

  test("says which tsconfig is missing", () => {
    expect(() => new Workspace(directory, "no.json").projectOf(at("a.ts"))).toThrow(`${at("no.json")} does not exist.`);
    const empty = temporaryDirectory();
    expect(() => new Workspace(empty).projectOf(path.join(empty, "a.ts"))).toThrow("There is no tsconfig.json");
  });
});

test("a large program is looked at once a round, not once a file", () => {
  const directory = temporaryDirectory();
  const names = Array.from({ length: 600 }, (_, index) => path.join(directory, `${index}.ts`));
  const disk = new DiskWatch();
  for (const name of names) disk.add(name);
  let clock = performance.now();
  const now = jest.spyOn(performance, "now").mockImplementation(() => (clock += 1));
  try {
    expect(disk.changes("a")).toEqual([]);
    const [first, second, third] = names;
    fs.writeFileSync(first, "");
    expect(disk.changes("b")).toEqual([]);
    expect(disk.changes("a")).toEqual([first]);
    fs.writeFileSync(second, "");
    expectChanges();
    expect(disk.changes("c")).toEqual([second]);
    fs.writeFileSync(third, "");
    clock += 100;
    expect(disk.changes("d")).toEqual([third]);
  } finally {
    now.mockRestore();
  }
});
