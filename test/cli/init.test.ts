import fs from "node:fs";
import path from "node:path";
import { makeProject } from "../support/project";
import { CLEAN } from "./support";

const ENTRY = '{ "name": "@attrs-ts/transformer", "transform": "@attrs-ts/transformer", "transformProgram": true }';
const PLUGINS = `"plugins": [${ENTRY}]`;

test.each([
  [
    "comments, tabs and a trailing comma",
    '// top\r\n{\r\n\t"compilerOptions": { // why\r\n\t\t/* a */ "strict": true, // b\r\n\t},\r\n}',
    `// top\r\n{\r\n\t"compilerOptions": { // why\r\n\t\t${PLUGINS},\r\n\t\t/* a */ "strict": true, // b\r\n\t},\r\n}`,
  ],
  ["no options", '\uFEFF{ "include": ["src"] }', `\uFEFF{ "compilerOptions": { ${PLUGINS} }, "include": ["src"] }`],
  ["nothing", "// empty", `{ "compilerOptions": { ${PLUGINS} } }\n// empty`],
  [
    "another plugin",
    '{ "compilerOptions": { "plugins": [{ "name": "other" }] } }',
    `{ "compilerOptions": { "plugins": [${ENTRY}, { "name": "other" }] } }`,
  ],
  [
    "half an entry",
    '{ "compilerOptions": { "plugins": [{ "transformProgram": true }, { "transform": "@attrs-ts/transformer", "transformProgram": false }] } }',
    `{ "compilerOptions": { "plugins": [{ "transformProgram": true }, ${ENTRY}] } }`,
  ],
  [
    "inherited plugins",
    '{ "extends": ["./base"], "compilerOptions": {} }',
    `{ "extends": ["./base"], "compilerOptions": { "plugins": [${ENTRY}, { "name": "other" }] } }`,
  ],
  ["the entry", `{ "compilerOptions": { ${PLUGINS} } }`, `{ "compilerOptions": { ${PLUGINS} } }`],
  ["an inherited entry", '{ "extends": "shared" }', '{ "extends": "shared" }'],
])("init on a tsconfig with %s", (_, before, after) => {
  const project = makeProject({
    "tsconfig.json": before,
    "base.json": { compilerOptions: { plugins: [{ name: "other" }] } },
    "node_modules/shared/tsconfig.json": `{ "compilerOptions": { ${PLUGINS} } }`,
  });
  expect(project.attrsTs("init").stdout).toContain(before === after ? "already has the plugin" : "Added the plugin");
  expect(project.read("tsconfig.json")).toBe(after);
});

test("a solution's projects get the entry, and those without null checks a warning", () => {
  const solution = '{ "files": [], "references": [{ "path": "a" }, { "path": "tsconfig.b.json" }] }';
  const files = {
    "tsconfig.json": solution,
    "a/tsconfig.json": "{}",
    "tsconfig.b.json": { compilerOptions: { strict: true } },
  };
  const project = makeProject(files, { compiler: "5.9" });
  expect(project.attrsTs("init").stdout.split("\n").slice(0, 5)).toEqual([
    "Added the plugin to a/tsconfig.json.",
    "Added the plugin to tsconfig.b.json.",
    expect.stringMatching(/"strictNullChecks" to true in a\/tsconfig.json/),
    "",
    expect.stringMatching(/^Next, with TypeScript 5\.9/),
  ]);
  expect(project.read("tsconfig.json")).toBe(solution);
});

test.each(["5.9", "6.0", "7"] as const)("a missing tsconfig is asked for, created, and builds on %s", (compiler) => {
  const files = {
    "src/main.ts": `import { define } from "@attrs-ts/runtime";
      @define class A { n: typeof ONE = 1; }
      console.log(String(new A()));`,
    "node_modules/@types/globals/index.d.ts": "declare const ONE: number;",
  };
  const project = makeProject(files, { compiler });
  fs.rmSync(path.join(project.directory, "tsconfig.json"));
  expect(project.attrsTs("build")).toMatchObject({
    status: 1,
    output: expect.stringMatching(/^attrs-ts: There is no tsconfig.json .* Run `attrs-ts init`.\n$/),
  });
  expect(project.attrsTs("init").stdout).toContain(
    "Created tsconfig.json with the plugin. It compiles src/ into dist/.",
  );
  expect(project.attrsTs("build")).toMatchObject(CLEAN);
  expect(project.node("dist/main.js").stdout).toBe("A(n=1)\n");
});

test("the next steps name the scripts and tools that would pass the plugin by", () => {
  const scripts = { build: "tsc && vite build", types: "vue-tsc", patched: "tspc" };
  const project = makeProject({ "package.json": { scripts, devDependencies: { vite: "*", jest: "*" } } });
  expect(project.attrsTs("init").stdout.split("\n").slice(4, -2)).toEqual([
    '  In the "build" script of package.json, write `attrs-ts build` for `tsc`.',
    "  In vite.config.mjs:",
    '    import attrs from "@attrs-ts/transformer/vite";',
    "    plugins: [attrs()],",
    "  In jest.config.mjs:",
    '    transform: { "\\\\.tsx?$": "@attrs-ts/transformer/jest" },',
    "  For snapshots that show every field, in jest.config.mjs:",
    '    snapshotSerializers: ["@attrs-ts/runtime/snapshot"],',
  ]);
});

test("a TypeScript that is too old is told a command that leaves its range", () => {
  const project = makeProject({
    "old/tsconfig.json": "{}",
    "old/node_modules/typescript/package.json": { version: "7.0.2" },
  });
  expect(project.attrsTs("init", "-p", "old").stderr).toMatch(/TypeScript 7\.0\.2.*`npm install -D typescript@latest`/);
});

test("the entry names the package that is installed, and so do the settings of VS Code", () => {
  const project = makeProject({ "tsconfig.json": "{}", "node_modules/attrs-ts/transformer.js": "" }, { compiler: "7" });
  const link = path.join(project.directory, "node_modules/@attrs-ts/transformer");
  const command = path.join(fs.realpathSync(link), "dist/cli/main.js");
  fs.unlinkSync(link);
  expect(project.node(command, "init").stdout).toContain("npx attrs-ts lsp --stdio");
  expect(project.read(".vscode/settings.json")).toContain('"node_modules/attrs-ts/packages/transformer/tsdk"');
  expect(project.read("tsconfig.json")).toContain('"transform": "attrs-ts/transformer"');
});

test("on TypeScript 7, VS Code's settings are added to, and the user's own are never overruled", () => {
  const name = ".vscode/settings.json";
  const project = makeProject({ [name]: '{\n\t// Ours.\n\t"files.eol": "\\n"\n}\n' }, { compiler: "7" });
  const tsdk = '"js/ts.tsdk.path": "node_modules/@attrs-ts/transformer/tsdk"';
  expect(project.attrsTs("init").stdout).toContain(`Set VS Code up in ${name}.`);
  expect(project.read(name)).toBe(
    `{\n\t// Ours.\n\t"files.eol": "\\n",\n\t"js/ts.experimental.useTsgo": true,\n\t${tsdk}\n}\n`,
  );
  expect(project.attrsTs("init").stdout).not.toContain(name);

  for (const text of ['{ "js/ts.tsdk.path": "elsewhere" }', "{ damaged", "[]"]) {
    project.write({ [name]: text });
    expect(project.attrsTs("init")).toMatchObject({ status: 0, stdout: expect.stringContaining(tsdk) });
    expect(project.read(name)).toBe(text);
  }
});

test.each([
  ['{ "compilerOptions": {} "include": [] }', "tsconfig.json(1,25): syntax error: comma expected."],
  ['{ "compilerOptions": { "plugins": {} } }', 'tsconfig.json(1,35): "plugins" must be an array.'],
  ['{ "extends": "./gone" }', "tsconfig.json extends './gone', which cannot be found."],
  ['{ "extends": "./tsconfig" }', "tsconfig.json extends itself."],
])("init refuses %s", (text, message) => {
  const project = makeProject({ "tsconfig.json": text });
  expect(project.attrsTs("init")).toMatchObject({ status: 1, output: `attrs-ts: ${message}\n` });
  expect(project.read("tsconfig.json")).toBe(text);
});
