import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { makeProject, PLUGIN } from "../support/project";

const classOf = (name, type, imports = "") =>
  `import { define } from "@attrs-ts/runtime";\n${imports}\n@define export class ${name} { value: ${type}; }\n`;

/** Jest cannot load TypeScript 7, so each test is a script. None closes its project, and each must end all the same. */
const PRELUDE = `
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { openProject } = require("./node_modules/@attrs-ts/transformer/dist/project/open.js");
const classOf = ${classOf};
const write = (name, text) => (fs.mkdirSync(path.dirname(name), { recursive: true }), fs.writeFileSync(name, text));
const project = openProject(".");
const job = (text) => project.expand("src/job.ts", text).expanded.text;
`;

const FILES = {
  "src/job.ts": classOf("Job", "State | Level", `import type { State } from "./alias.js";`),
  "src/alias.ts": `export type State = import("./state.js").Known;`,
  "src/state.ts": `export type Known = "idle" | "busy";`,
  "src/globals.d.ts": `type Level = "low";`,
  "src/unrelated.ts": `export const one = 1;`,
};

function make(script, files = {}) {
  return makeProject({ ...FILES, ...files, "script.cjs": PRELUDE + script }, { compiler: "7" });
}

function run(script, files = {}) {
  expect(make(`${script}\nconsole.log("done");`, files).node("script.cjs")).toMatchObject({
    status: 0,
    output: "done\n",
  });
}

test("an expansion lists what it depends on, and is not made twice", () => {
  run(`
    const names = project.expand("src/job.ts").dependencies.map((name) => path.relative(".", name));
    assert.deepEqual(
      names.filter((name) => !name.startsWith("..")).sort(),
      ["src/alias.ts", "src/globals.d.ts", "src/state.ts", "tsconfig.json"],
    );
    assert.equal(project.expand("src/unrelated.ts"), undefined);
    assert.equal(project.expand("src/job.ts"), project.expand("src/job.ts", fs.readFileSync("src/job.ts", "utf8")));
  `);
});

test("it follows the disk", () => {
  run(`
    assert.match(job(), /"busy"/);
    write("src/state.ts", 'export type Known = "idle" | "held";');
    assert.match(job(), /"held"/);
    fs.rmSync("src/globals.d.ts");
    write("src/types/globals.d.ts", 'type Level = "high";');
    assert.match(job(), /"high"/);

    write("scripts/task.ts", classOf("Task", "Late", 'import type { Late } from "./late.js";'));
    assert.doesNotMatch(project.expand("scripts/task.ts").expanded.text, /"late"/);
    write("scripts/late.ts", 'export type Late = "late";');
    assert.match(project.expand("scripts/task.ts").expanded.text, /"late"/);

    const config = JSON.parse(fs.readFileSync("tsconfig.json", "utf8"));
    write("tsconfig.json", '{ "compilerOptions": { "strct": true } }');
    assert.throws(() => job(), /cannot be used:\\n.*Unknown compiler option 'strct'/);
    assert.throws(() => job(), /strct/);
    config.compilerOptions.plugins[0].defaults = { order: true };
    write("tsconfig.json", JSON.stringify(config));
    assert.match(job(), /compareTo/);
  `);
});

test("it takes a host's text, byte-order mark and all, for as long as it is given", () => {
  run(`
    const text = "/* é😀 */" + classOf("Job", '"unsaved"');
    assert.match(job(text), /== "unsaved"/);
    assert.equal(job("\\uFEFF" + text), "\\uFEFF" + job(text));
    assert.doesNotMatch(job(), /unsaved/);
    project.close();
    assert.match(job(), /"busy"/);
  `);
});

test("it reads a referenced project that has not been built, with that project's defaults", () => {
  const options = { strict: true, composite: true, module: "nodenext", lib: ["ES2022"], types: [], outDir: "out" };
  const plugins = [{ ...PLUGIN, defaults: { order: true } }];
  run(`assert.match(job(), /instanceof Base[^]*compareTo|compareTo[^]*instanceof Base/);`, {
    "tsconfig.json": { compilerOptions: options, include: ["src"], references: [{ path: "core" }] },
    "core/tsconfig.json": { compilerOptions: { ...options, plugins } },
    "core/base.ts": classOf("Base", "number"),
    "src/job.ts": classOf("Job", "number", `import { Base } from "../core/base.js";`).replace(
      "Job {",
      "Job extends Base { other: Base;",
    ),
  });
});

test("the compiler's process ends with a host that is killed", async () => {
  const { directory } = make(`job(); console.log("ready"); setInterval(() => {}, 1000);`);
  const host = spawn(process.execPath, [path.join(directory, "script.cjs")], { cwd: directory });
  host.stderr.resume();
  await once(host.stdout, "data");
  host.kill("SIGKILL");
  // The compiler shares the host's stderr, so the pipe closes only when both have ended.
  expect(await once(host, "close")).toEqual([null, "SIGKILL"]);
});
