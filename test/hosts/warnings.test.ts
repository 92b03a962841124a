// A warning is shown by every host, and stops none of them.
import { stripVTControlCharacters } from "node:util";
import { makeProject } from "../support/project.js";
import { Tsserver } from "../support/tsserver.js";

const COUNTER = `import { define } from "@attrs-ts/runtime";

@define
export class Counter {
  n: number;
  get: () => number = () => this.n;
}

export const counted = new Counter({ n: 7 }).get();
`;

const WARNING = /src[\\/]counter\.ts\(6,3\): warning TS951001: .*\[attrs-ts: bound-arrow\]/g;

/** Each bundles with our plugin, and prints the warnings that the bundler gives it. */
const BUNDLE = `
const attrs = (name) => require("@attrs-ts/transformer/" + name)();
const show = (name) => (text) => console.log(name, "says", text.replaceAll("\\n", " "));
const onwarn = (name) => ({ message }) => show(name)(message);
const [entry, external] = ["./src/counter.ts", /^@attrs-ts/];
(async () => {
  await require("rollup").rollup({ input: entry, external, plugins: [attrs("rollup")], onwarn: onwarn("rollup") });
  const { warnings } = await require("esbuild").build({ entryPoints: [entry], write: false, logLevel: "silent", plugins: [attrs("esbuild")] });
  warnings.map(({ text }) => text).forEach(show("esbuild"));
  const build = { ssr: entry, write: false, rollupOptions: { external, onwarn: onwarn("vite") } };
  await (await import("vite")).build({ logLevel: "silent", plugins: [attrs("vite")], build });
  require("webpack")({ mode: "none", entry, externals: external, plugins: [attrs("webpack")] }, (_, { compilation }) => {
    compilation.warnings.forEach(onwarn("webpack"));
    process.exitCode = compilation.errors.length;
  });
})();
`;

const FILES = {
  "src/counter.ts": COUNTER,
  "bundle.js": BUNDLE,
  "counter.test.js": `test("counts", () => expect(require("./src/counter.ts").counted).toBe(7));`,
  "jest.config.json": {
    transform: { "\\.ts$": "@attrs-ts/transformer/jest" },
    cacheDirectory: "<rootDir>/node_modules/.cache",
    watchman: false,
  },
};

function projectOn(compiler, settings = {}) {
  const options = { lib: ["ES2015"], noEmitOnError: true, incremental: true };
  return makeProject(FILES, {
    compiler,
    options,
    packages: ["esbuild", "jest", "rollup", "vite", "webpack"],
    ...settings,
  });
}

function expectOneWarning({ status, output }) {
  expect({ status, output, warnings: output.match(WARNING)?.length }).toEqual({ status: 0, output, warnings: 1 });
}

const countedBy = (project) => project.node("-p", `require("./out/counter.js").counted`).output;

test("tspc warns, emits and exits with 0, and so does a build with nothing left to emit", () => {
  const project = projectOn("5.9");
  expectOneWarning(project.tspc());
  expect(countedBy(project)).toBe("7\n");
  expectOneWarning(project.attrsTs("build"));
});

test("TypeScript 7 warns, emits, and counts no error", () => {
  const project = projectOn("7");
  expectOneWarning(project.attrsTs("build"));
  expect(countedBy(project)).toBe("7\n");
  const pretty = stripVTControlCharacters(project.attrsTs("check", "--pretty").output);
  expect(pretty).toContain("warning TS951001");
  expect(pretty).not.toContain("Found");
});

test("expand and pin warn, and do their work", () => {
  const project = projectOn("7");
  const expanded = project.attrsTs("expand", "src/counter.ts");
  expectOneWarning(expanded);
  expect(expanded.stdout).toMatch(/^import[^]*constructor\(/);
  expectOneWarning(project.attrsTs("pin"));
  expect(project.read("src/counter.ts")).toContain("#region attrs-ts");
});

test("Node and Jest warn, and run the file", () => {
  const project = projectOn("7");
  expectOneWarning(project.node("--import", "@attrs-ts/transformer/register", "src/counter.ts"));
  expectOneWarning(project.node("node_modules/jest/bin/jest.js", "-i"));
});

test("each bundler lists the warning among its own", () => {
  const { status, stdout, stderr } = projectOn("7").node("bundle.js");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const warned = stdout.split("\n").filter((line) => line.match(WARNING));
  expect(warned.map((line) => line.split(" ")[0])).toEqual(["rollup", "esbuild", "vite", "webpack"]);
});

test("the editor shows a warning as one", async () => {
  const project = projectOn("6.0");
  const server = new Tsserver(project.directory);
  try {
    await server.open("src/counter.ts");
    const found = await server.request("semanticDiagnosticsSync", { file: server.path("src/counter.ts") });
    expect(found).toMatchObject([{ code: 951001, category: "warning", start: { line: 6, offset: 3 } }]);
  } finally {
    await server.close();
  }
});

test.each([
  ["6.0", ["check"]],
  ["7", ["check"]],
  ["7", ["expand", "src/counter.ts"]],
])('"warnings": "error" makes it an error on %s, in %j', (compiler, args) => {
  const { status, output } = projectOn(compiler, { warnings: "error" }).attrsTs(...args);
  expect(output).toMatch(/counter\.ts\(6,3\): error TS951001/);
  expect(status).not.toBe(0);
});

test('another value of "warnings" is refused', () => {
  const { output } = projectOn("7", { warnings: "off" }).attrsTs("check");
  expect(output).toContain(`"warnings" in tsconfig.json are wrong: write "error", or leave the option out.`);
});
