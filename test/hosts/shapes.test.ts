// A file with a shape declares no class, and may not even name the runtime. Every host must still compile it.
import { makeProject } from "../support/project";
import { Tsserver } from "../support/tsserver";

const FILES = {
  "src/kit.ts": `export { shape, tryStructure } from "@attrs-ts/runtime";`,
  "src/state.ts": `export type State = "idle";`,
  "src/job.ts": `import type { State } from "./state.js";\nexport interface Job { state: State }`,
  "src/shapes.ts": `import { shape } from "./kit.js";
import type { Job } from "./job.js";
export const Jobs = shape<Job[]>();
export const Unused = shape<{ neverRead: string }>();`,
  "src/main.ts": `import { tryStructure } from "./kit.js";
import { Jobs } from "./shapes.js";
const jobs = [{ state: "idle" }, { state: "held" }, { state: "idle", extra: 1 }];
console.log(jobs.map((job) => tryStructure(Jobs, [job]).ok).join());`,
  "src/console.d.ts": "declare const console: { log(text: string): void };",
};

const HELD = { "src/state.ts": `export type State = "idle" | "held";` };

function projectOn(compiler, files = {}, settings = {}) {
  const options = { lib: ["ES2015"], incremental: true, declaration: true };
  return makeProject({ ...FILES, ...files }, { compiler, options, defaults: { unknownKeys: "reject" }, ...settings });
}

test.each(["5.9", "7"])("an incremental build on %s follows a type two imports away", (compiler) => {
  const project = projectOn(compiler);
  const run = () => project.attrsTs("build").output + project.node("out/main.js").output;
  expect(run()).toBe("true,false,false\n");
  project.write(HELD);
  expect(run()).toBe("true,true,false\n");
});

test("Node runs it, and Jest's cache follows the type", () => {
  const project = projectOn(
    "7",
    {
      "main.test.js": `test("runs", () => void require("./src/main.ts"));`,
      "jest.config.json": {
        transform: { "\\.ts$": "@attrs-ts/transformer/jest" },
        moduleNameMapper: { "^(\\./.*)\\.js$": "$1" },
        cacheDirectory: "<rootDir>/node_modules/.cache",
        watchman: false,
      },
    },
    { packages: ["jest"] },
  );
  expect(project.node("--import", "@attrs-ts/transformer/register", "src/main.ts").output).toBe("true,false,false\n");
  const jest = () => project.node("node_modules/jest/bin/jest.js", "-i").output;
  expect(jest()).toContain("true,false,false");
  project.write(HELD);
  expect(jest()).toContain("true,true,false");
});

test("a bundle has only the shapes that it uses", () => {
  const bundle = `require("esbuild").build({
    entryPoints: ["src/main.ts"], bundle: true, outfile: "bundled.js", plugins: [require("@attrs-ts/transformer/esbuild")()],
  });`;
  const project = projectOn("7", { "bundle.js": bundle }, { packages: ["esbuild"] });
  expect(project.node("bundle.js").output + project.node("bundled.js").output).toBe("true,false,false\n");
  expect(project.read("bundled.js")).not.toContain("neverRead");
});

const OPEN = {
  "src/open.ts": `import { is, shape } from "@attrs-ts/runtime";
export const isList = <Item>(value: unknown): boolean => is(shape<Item[]>(), value);`,
};

test("the editor shows a shape's error", async () => {
  const server = new Tsserver(projectOn("6.0", OPEN).directory);
  try {
    await server.open("src/open.ts");
    expect(await server.problems("src/open.ts")).toEqual([expect.stringContaining("950061")]);
  } finally {
    await server.close();
  }
});

test("a shape with an error loads, and throws when it is used", () => {
  const project = projectOn("7", OPEN);
  expect(project.attrsTs("build").output).toContain("error TS950061");
  const { stdout, stderr } = project.node(
    "-e",
    'const { isList } = require("./out/open.js"); console.log("loaded"); isList([])',
  );
  expect(stdout).toBe("loaded\n");
  expect(stderr).toContain("attrs-ts: this shape has a compile error.\nTS950061");
});
