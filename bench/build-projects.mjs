import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { root } from "../scripts/pnpm.mjs";
import { link } from "../test/support/link.js";
import { node, writeFiles } from "./tools.mjs";

const CLASSES_PER_FILE = 5;

const PLUGIN = { name: "@attrs-ts/transformer", transform: "@attrs-ts/transformer", transformProgram: true };
export const COMMAND = path.join(root, "packages/transformer/dist/cli/main.js");

/** Each class names an interface of its file and a class of an earlier file. */
function sourceFile(file, annotated) {
  const earlier = Math.floor(file / 2);
  const [decorator, sure] = annotated ? ["@define\n", ""] : ["", "!"];
  const classes = Array.from({ length: CLASSES_PER_FILE }, (_, index) => {
    const fields = [
      `id${sure}: string`,
      `count${sure}: number`,
      `state${sure}: "on" | "off"`,
      "tags: string[] = []",
      `detail${sure}: Detail${file}`,
    ];
    if (file > 0) fields.push(`owner?: Class${earlier}x0`);
    return `${decorator}export class Class${file}x${index} {\n${fields.map((field) => `  ${field};\n`).join("")}\n  label(): string {\n    return this.id + this.count;\n  }\n}\n`;
  });
  return [
    annotated ? 'import { define } from "@attrs-ts/runtime";' : "",
    file > 0 ? `import { Class${earlier}x0 } from "./file${earlier}.js";` : "",
    `export interface Detail${file} { title: string; createdAt: Date; weight: number | null }\n`,
    ...classes,
  ].join("\n");
}

const made = [];
process.on("exit", () => made.forEach((directory) => fs.rmSync(directory, { recursive: true, force: true })));

/** `sources` is "annotated", "expanded" (beforehand) or "plain"; `compiler` names a folder of test/compilers. */
export function makeProject({ classes, sources, plugin, compiler = "ts-6.0", sourceMap = false }) {
  const directory = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "attrs-ts-bench-")));
  made.push(directory);
  const files = Array.from({ length: classes / CLASSES_PER_FILE }, (_, file) => [
    `src/file${file}.ts`,
    sourceFile(file, sources !== "plain"),
  ]);
  const compilerOptions = {
    strict: true,
    target: "ES2022",
    module: "nodenext",
    rootDir: "src",
    outDir: "out",
    types: [],
    declaration: true,
    sourceMap,
    skipLibCheck: true,
  };
  writeFiles(directory, {
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions: { ...compilerOptions, plugins: plugin ? [PLUGIN] : [] }, include: ["src"] },
    ...Object.fromEntries(files),
  });
  for (const name of ["runtime", "transformer"])
    link(directory, `@attrs-ts/${name}`, path.join(root, "packages", name));
  const modules = path.join(root, "test/compilers", compiler, "node_modules");
  for (const name of ["typescript", "ts-patch"].filter((each) => fs.existsSync(path.join(modules, each))))
    link(directory, name, path.join(modules, name));
  if (sources === "expanded") node([COMMAND, "expand", "--write", ...files.map(([name]) => name)], directory);
  return directory;
}
