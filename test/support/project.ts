import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { link } from "./link";
import { packedPackage, ROOT } from "./packed";

export { ROOT };

export const PLUGIN = { name: "@attrs-ts/transformer", transform: "@attrs-ts/transformer", transformProgram: true };

const made: string[] = [];

afterAll(() => {
  for (const directory of made) fs.rmSync(directory, { recursive: true, force: true });
});

/** A folder outside the checkout, removed after the test file. */
export function temporaryDirectory() {
  const directory = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "attrs-ts-")));
  made.push(directory);
  return directory;
}

/** Objects are written as JSON. */
export function writeFiles(directory, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(directory, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(
      file,
      typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2),
    );
  }
}

/** Every file below a folder, by its relative path. */
export function readFiles(directory) {
  const names = fs.readdirSync(directory, { recursive: true }).map(String).sort();
  const files = names.filter(
    (name) => !name.includes("node_modules") && fs.statSync(path.join(directory, name)).isFile(),
  );
  return Object.fromEntries(
    files.map((name) => [name.replaceAll(path.sep, "/"), fs.readFileSync(path.join(directory, name), "utf8")]),
  );
}

/**
 * A project outside the checkout that links to the packed packages. `compiler` is "5.9", "6.0" or "7", and `packages`
 * names dev dependencies of the workspace to link as well. Sources go under src/ and are built into out/.
 */
export function makeProject(
  files,
  { compiler = "6.0", type = "commonjs", options = {}, defaults, warnings, packages = [] }: any = {},
) {
  const directory = temporaryDirectory();
  const compilerOptions = {
    strict: true,
    target: "ES2022",
    lib: ["ES2023"],
    module: "nodenext",
    rootDir: "src",
    outDir: "out",
    types: packages.includes("@types/node") ? ["node"] : [],
    skipLibCheck: true,
    plugins: [{ ...PLUGIN, defaults, warnings }],
    ...options,
  };
  writeFiles(directory, { "package.json": { type }, "tsconfig.json": { compilerOptions, include: ["src"] }, ...files });
  for (const name of ["runtime", "transformer"]) link(directory, `@attrs-ts/${name}`, packedPackage(name));
  for (const name of compiler === "7" ? ["typescript"] : ["typescript", "ts-patch"]) {
    link(directory, name, path.join(ROOT, `test/compilers/ts-${compiler}/node_modules`, name));
  }
  for (const name of packages) link(directory, name, path.join(ROOT, "node_modules", name));

  const node = (...args) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: directory,
      encoding: "utf8",
      maxBuffer: 1 << 28,
    });
    return { status, stdout, stderr, output: stdout + stderr };
  };
  return {
    directory,
    node,
    /** The compiler with the plugin, through ts-patch. */
    tspc: (...args) => node("node_modules/ts-patch/bin/tspc.js", ...args),
    /** The stock compiler. */
    tsc: (...args) => node("node_modules/typescript/bin/tsc", ...args),
    attrsTs: (...args) => node("node_modules/@attrs-ts/transformer/dist/cli/main.js", ...args),
    write: (more) => writeFiles(directory, more),
    read: (name) => fs.readFileSync(path.join(directory, name), "utf8"),
  };
}
