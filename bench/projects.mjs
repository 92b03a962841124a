// Projects to build: the same models as annotated classes, as plain classes and as zod schemas.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { root } from "../scripts/pnpm.mjs";
import { link } from "../test/support/link.js";
import { here, writeFiles } from "./tools.mjs";

export const MODEL_COUNT = 500;
const MODELS_PER_FILE = 5;

const PLUGIN = { name: "@attrs-ts/transformer", transform: "@attrs-ts/transformer", transformProgram: true };

/** The first line of a file, and a model that holds the model `owner`. */
const STYLES = {
  annotated: {
    header: 'import { define, field, validators as v } from "@attrs-ts/runtime";',
    model: (name, owner) => `@define
export class ${name} {
  id: string;
  count: number;
  state: "on" | "off";
  at: Date;
  note?: string;
  tags: string[] = [];
  name: string = field({ validator: v.minLen(1) });
  ${owner ? `owner?: ${owner};` : ""}
}`,
  },
  plain: {
    header: "",
    model: (name, owner) => `export class ${name} {
  id!: string;
  count!: number;
  state!: "on" | "off";
  at!: Date;
  note?: string;
  tags: string[] = [];
  name!: string;
  ${owner ? `owner?: ${owner};` : ""}
}`,
  },
  zod: {
    header: 'import * as z from "zod";',
    model: (name, owner) => `export const ${name} = z.object({
  id: z.string(),
  count: z.number(),
  state: z.enum(["on", "off"]),
  at: z.date(),
  note: z.string().optional(),
  tags: z.array(z.string()).default([]),
  name: z.string().min(1),
  ${owner ? `owner: ${owner}.optional(),` : ""}
});
export type ${name} = z.infer<typeof ${name}>;`,
  },
};

/** The models of the first file have no owner. The others hold a model of an earlier file. */
export function modelFiles(style) {
  const { header, model } = STYLES[style];
  const files = Array.from({ length: MODEL_COUNT / MODELS_PER_FILE }, (_, file) => {
    const earlier = Math.floor(file / 2);
    const owner = file > 0 ? `Model${earlier}x0` : undefined;
    const models = Array.from({ length: MODELS_PER_FILE }, (_, index) => model(`Model${file}x${index}`, owner));
    const imports = owner ? [header, `import { ${owner} } from "./file${earlier}.js";`] : [header];
    return [`src/file${file}.ts`, [...imports, ...models].join("\n")];
  });
  return Object.fromEntries(files);
}

const made = [];
process.on("exit", () => made.forEach((directory) => fs.rmSync(directory, { recursive: true, force: true })));

/** A folder outside the checkout, whose src/ builds into out/. `typescript` is 6 or 7. */
export function makeProject(files, { typescript, plugin }) {
  const directory = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "attrs-ts-bench-")));
  made.push(directory);
  const compilerOptions = {
    strict: true,
    target: "ES2022",
    module: "nodenext",
    rootDir: "src",
    outDir: "out",
    types: [],
    declaration: true,
    skipLibCheck: true,
    plugins: plugin ? [PLUGIN] : [],
  };
  writeFiles(directory, {
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions, include: ["src"] },
    ...files,
  });
  for (const name of ["runtime", "transformer"])
    link(directory, `@attrs-ts/${name}`, path.join(root, "packages", name));
  link(directory, "zod", path.join(here, "node_modules/zod"));
  const modules = path.join(root, "test/compilers", { 6: "ts-6.0", 7: "ts-7" }[typescript], "node_modules");
  for (const name of ["typescript", "ts-patch"].filter((each) => fs.existsSync(path.join(modules, each))))
    link(directory, name, path.join(modules, name));
  return directory;
}
