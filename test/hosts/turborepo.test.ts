import fs from "node:fs";
import path from "node:path";
import { link } from "../support/link.js";
import { packedPackage } from "../support/packed.js";
import { PLUGIN, readFiles, ROOT, temporaryDirectory, writeFiles } from "../support/project.js";
import { JOB, MAIN, stateOf } from "./support.js";
import { runIn, tool } from "./tools.js";

const compilerOptions = {
  strict: true,
  target: "ES2022",
  module: "nodenext",
  types: [],
  rootDir: "src",
  outDir: "dist",
  declaration: true,
  sourceMap: true,
  plugins: [PLUGIN],
};

function workspacePackage(name, files, dependencies = {}) {
  const scripts = { build: "attrs-ts build" };
  const all = {
    "package.json": { name, version: "1.0.0", type: "module", exports: "./dist/index.js", scripts, dependencies },
    "tsconfig.json": { compilerOptions, include: ["src"] },
    ...files,
  };
  return Object.fromEntries(Object.entries(all).map(([file, content]) => [`packages/${name}/${file}`, content]));
}

const REPOSITORY = {
  "package.json": { name: "root", packageManager: "npm@10.0.0", workspaces: ["packages/*"] },
  "package-lock.json": { lockfileVersion: 3, packages: { "": {} } },
  "turbo.json": { tasks: { build: { dependsOn: ["^build"], outputs: ["dist/**"] } } },
  ".gitignore": "node_modules\ndist\n.turbo\n",
  ...workspacePackage("states", { "src/index.ts": stateOf("idle", "busy") }),
  ...workspacePackage(
    "jobs",
    { ...JOB, "src/state.ts": `export type { Known } from "states";`, "src/index.ts": MAIN },
    { states: "*" },
  ),
};

/** What `npm install` would do in a clone. */
function install(directory) {
  for (const name of ["runtime", "transformer"]) link(directory, `@attrs-ts/${name}`, packedPackage(name));
  link(directory, "typescript", path.join(ROOT, "test/compilers/ts-7/node_modules/typescript"));
  link(directory, "states", path.join(directory, "packages/states"));
  const command = path.join(packedPackage("transformer"), "dist/cli/main.js");
  writeFiles(directory, { "node_modules/.bin/attrs-ts": `#!/bin/sh\nexec "${process.execPath}" "${command}" "$@"\n` });
  fs.chmodSync(path.join(directory, "node_modules/.bin/attrs-ts"), 0o755);
}

test("a second clone hits Turborepo's cache, and a type's change rebuilds the classes of another package", () => {
  const parent = temporaryDirectory();
  const [first, second, cache] = ["first", "else where/second", "cache"].map((name) => path.join(parent, name));
  const build = (directory, ...flags) => {
    const { output } = runIn(
      directory,
      process.execPath,
      tool("turbo/bin/turbo"),
      "run",
      "build",
      `--cache-dir=${cache}`,
      "--env-mode=loose",
      ...flags,
    );
    return /Cached: +(\d) cached, 2 total/.exec(output)?.[1] ?? output;
  };
  const printed = (directory) => runIn(directory, process.execPath, "packages/jobs/dist/index.js").output;
  const outputs = (directory) => readFiles(path.join(directory, "packages/jobs/dist"));
  const git = (cwd, ...args) =>
    runIn(cwd, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args);

  writeFiles(first, REPOSITORY);
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Start"], ["clone", ".", second]]) git(first, ...args);
  [first, second].forEach(install);
  expect(build(first)).toBe("0");
  expect(build(second)).toBe("2");
  expect(printed(second)).toContain("paused=false");
  // What the cache gave is what a build in this folder gives.
  expect(build(second, "--force")).toBe("0");
  expect(outputs(second)).toEqual(outputs(first));

  writeFiles(second, { "packages/states/src/index.ts": stateOf("idle", "paused") });
  expect(build(second)).toBe("0");
  expect(printed(second)).toContain("paused=true");
});
