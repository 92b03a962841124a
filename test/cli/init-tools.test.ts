import fs from "node:fs";
import path from "node:path";
import { makeProject } from "../support/project";

const having = (name, scripts = {}) => ({ "package.json": { scripts, devDependencies: { [name]: "*" } } });
const REGISTER = "--import @attrs-ts/transformer/register";

/** The steps between the one about tsc and the one about the editor. */
const stepsOf = (project) => project.attrsTs("init").stdout.split(/^.*in place of tsc.*\n|^.*editor.*\n/m)[1];

test.each([
  [
    "Next.js",
    { ...having("next"), "next.config.ts": "export default {};" },
    /In next\.config\.ts:\n +import withAttrs from "@attrs-ts\/transformer\/next";\n +export default withAttrs\(nextConfig\);/,
    { "next.config.ts": `import withAttrs from "@attrs-ts/transformer/next";` },
  ],
  [
    "NestJS",
    {
      "package.json": { scripts: { prepare: "husky" }, dependencies: { "@nestjs/core": "*", "@nestjs/swagger": "*" } },
    },
    /scripts\.prepare="husky && ts-patch install"[^]*new AttrsPipe\(\)[^]*new AttrsSerializer[^]*"jsonSchema": true[^]*createDocument/,
    {
      ...having("@nestjs/core", { prepare: "ts-patch install" }),
      "src/main.ts": `import { AttrsPipe } from "@attrs-ts/runtime/nest";`,
    },
  ],
  [
    "Nest's swc builder",
    { ...having("@nestjs/core"), "nest-cli.json": { compilerOptions: { builder: { type: "swc" } } } },
    /swc builder cannot run the plugin/,
    {
      "nest-cli.json": { compilerOptions: { builder: "rspack" } },
      "rspack.config.js": `import attrs from "@attrs-ts/transformer/webpack";`,
      "src/app.module.ts": `import { AttrsPipe } from '@attrs-ts/runtime/nest';`,
    },
  ],
  [
    "Rspack",
    { ...having("@rspack/core"), "rspack.config.js": "module.exports = {};" },
    /In rspack\.config\.js:\n +const attrs = require\("@attrs-ts\/transformer\/webpack"\);\n +plugins: \[attrs\(\)\]/,
    { "rspack.config.js": `require("@attrs-ts/transformer/webpack");` },
  ],
  [
    "tsdown",
    having("tsdown"),
    /In tsdown\.config\.mjs:\n.*\/rolldown"/,
    { "tsdown.config.ts": `"@attrs-ts/transformer/rolldown"` },
  ],
  [
    "Rolldown",
    having("rolldown"),
    /In rolldown\.config\.mjs:\n.*\/rolldown"/,
    { "rolldown.config.ts": `"@attrs-ts/transformer/rolldown"` },
  ],
  [
    "Vitest",
    { ...having("vitest"), "vite.config.ts": "" },
    /In vite\.config\.ts:\n.*\/vite"[^]*test: \{ snapshotSerializers: \["@attrs-ts\/runtime\/snapshot"\] \}/,
    { "vite.config.ts": `"@attrs-ts/transformer/vite", "@attrs-ts/runtime/snapshot"` },
  ],
  [
    "tsx",
    having("tsx", { dev: "tsx watch a.ts" }),
    /"dev" script.*add `--import/,
    having("tsx", { dev: `tsx watch ${REGISTER} a.ts` }),
  ],
  [
    "Node",
    having("a", { dev: "node a.ts", start: "node a.js" }),
    /^.*"dev" script.*add `--import.*\n$/,
    having("a", { dev: `node ${REGISTER} a.ts` }),
  ],
  [
    "ts-node",
    having("a", { dev: "ts-node a.ts" }),
    /write `node --import .* for `ts-node`/,
    having("a", { dev: `node ${REGISTER} a.ts` }),
  ],
  [
    "Bun",
    { ...having("a", { build: "bun build a.ts" }), "bunfig.toml": "[install]\n" },
    /In bunfig\.toml.*\n +preload = .*\n\n +\[test\]\n +preload = [^]*`bun build` loads no plugin/,
    { ...having("a"), "bunfig.toml": `preload = ["@attrs-ts/transformer/bun"]` },
  ],
  [
    "Deno",
    { "deno.json": {} },
    /--import \.\/register\.mjs.*\n +import "@attrs-ts\/transformer\/register";/,
    { "register.mjs": `import "@attrs-ts/transformer/register";` },
  ],
  ["drizzle-kit", having("drizzle-kit"), /schema: "\.\/dist\/schema\.js"/, having("a")],
  [
    "Turborepo",
    { "turbo.json": {} },
    /turbo\.json.*\n.*"dependsOn": \["\^build"\]/,
    { "turbo.json": { tasks: { build: { dependsOn: ["^build"] } } } },
  ],
])("init prints the lines for %s until they are there", (_, files, lines, setUp) => {
  const project = makeProject(files);
  expect(stepsOf(project)).toMatch(lines);
  project.write(setUp);
  expect(stepsOf(project)).toBe("");
});

test("init creates Bun's config once", () => {
  const project = makeProject({ "bun.lock": "" });
  expect(project.attrsTs("init").stdout).toContain("Created bunfig.toml");
  expect(project.attrsTs("init").stdout).not.toContain("bunfig.toml");
});

test("init writes no file if it cannot write all", () => {
  const project = makeProject({ "bun.lock": "", "tsconfig.json": '{ "compilerOptions": { "plugins": {} } }' });
  expect(project.attrsTs("init").status).toBe(1);
  expect(fs.existsSync(path.join(project.directory, "bunfig.toml"))).toBe(false);
});

describe("a TypeScript that is newer than those of the tests", () => {
  const initWith = (version) =>
    makeProject({ "new/tsconfig.json": "{}", "new/node_modules/typescript/package.json": { version } }).attrsTs(
      "init",
      "-p",
      "new",
    );

  test.each(["5.9", "6.0", "7"])("gets a warning from the minor version after %s on", (compiler) => {
    const [major, minor] = require(`../compilers/ts-${compiler}/package.json`).devDependencies.typescript.split(".");
    expect(initWith(`${major}.${minor}.99`)).toMatchObject({ status: 0, stderr: "" });
    const { status, stderr } = initWith(`${major}.${+minor + 1}.0`);
    expect(stderr).toContain(`TypeScript ${major}.${+minor + 1}.0 is newer than any that attrs-ts`);
    expect(stderr).toContain(`typescript@~${major}.${minor}`);
    expect(status).toBe(0);
  });

  test("is refused from the next major version on", () => {
    expect(initWith("8.0.0")).toMatchObject({ status: 1, stderr: expect.stringContaining("Update attrs-ts") });
  });
});
