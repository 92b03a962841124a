import fs from "node:fs";
import path from "node:path";
import { readFiles } from "../support/project.js";
import { expectMainOutput, JOB, MAIN, MISTAKE, MISTAKE_REPORT, PAUSED, stateOf, whileRunning } from "./support.js";
import { toolProject } from "./tools.js";

/** Each defines `build(entry, done)`, which watches, and calls `done` with the error, if any, of each build. */
const BUNDLERS = {
  rollup: `
    const build = (input, done) => require("rollup").watch({
      input,
      external: /^@attrs-ts/,
      plugins: [attrs()],
      output: { file: "out/main.js", format: "cjs", sourcemap: true },
    }).on("event", ({ code, error }) => /BUNDLE_END|ERROR/.test(code) && done(error?.message));`,
  esbuild: `
    const build = (entry, done) => require("esbuild").context({
      entryPoints: [entry],
      bundle: true,
      platform: "node",
      outfile: "out/main.js",
      sourcemap: true,
      logLevel: "silent",
      plugins: [attrs(), { name: "report", setup: ({ onEnd }) => onEnd(({ errors }) => done(errors[0]?.text)) }],
    }).then((context) => context.watch());`,
  webpack: `
    const build = (entry, done) => require("webpack")({ ...require("./webpack.base.js"), entry, plugins: [attrs()] })
      .watch({}, (error, stats) => done(error ?? stats.compilation.errors[0]?.message));`,
  rspack: `
    const build = (entry, done) => require("@rspack/core").rspack({ ...require("./webpack.base.js"), entry, plugins: [attrs()] })
      .watch({}, (error, stats) => done(error ?? stats.compilation.errors[0]?.message));`,
  rolldown: `
    const build = (input, done) => require("rolldown").watch({
      input,
      external: /^@attrs-ts/,
      plugins: [attrs()],
      output: { file: "out/main.js", format: "cjs", sourcemap: true },
    }).on("event", ({ code, error }) => /BUNDLE_END|ERROR/.test(code) && done(error?.message));`,
  vite: `
    const build = (ssr, done) => import("vite").then((vite) => vite.build({
      logLevel: "silent",
      plugins: [attrs()],
      build: { ssr, outDir: "out", sourcemap: true, watch: {}, rollupOptions: { output: { format: "cjs" } } },
    })).then((watcher) => watcher.on("event", ({ code, error }) => /BUNDLE_END|ERROR/.test(code) && done(error?.message)));`,
};

const entryOf = (name) => `@attrs-ts/transformer/${name === "rspack" ? "webpack" : name}`;

const bundlerProject = (files, { packages = [], ...settings }: any = {}) =>
  toolProject(files, {
    packages: ["rollup", "esbuild", "webpack", "vite", ...packages],
    tools: ["@rspack/core", "rolldown"],
    ...settings,
  });

const FILES = {
  ...JOB,
  "src/main.ts": MAIN,
  "webpack.base.js": `module.exports = {
    mode: "development",
    target: "node",
    devtool: "source-map",
    output: { path: __dirname + "/out", devtoolModuleFilenameTemplate: "[absolute-resource-path]" },
  };`,
};

const runOutput = (project) => project.node("--enable-source-maps", "out/main.js").output;

describe("in watch mode", () => {
  test.each(Object.keys(BUNDLERS))("%s builds, maps, follows a type's file and reports a mistake", async (name) => {
    const script = `const attrs = require("${entryOf(name)}");${BUNDLERS[name]}
      build("./src/main.ts", (error) => {
        const paused = !error && require("node:fs").readFileSync("out/main.js", "utf8").includes('== "paused"');
        console.log(error ?? \`built paused=\${paused}\`);
      });`;
    const project = bundlerProject({ ...FILES, "watch.js": script });
    await whileRunning(project.directory, ["watch.js"], async (printed) => {
      await printed(/built paused=false/);
      expectMainOutput(runOutput(project));

      project.write({ "src/state.ts": stateOf("idle", "paused") });
      await printed(/built paused=true/);
      expectMainOutput(runOutput(project), true);

      project.write({ "src/wrong.ts": MISTAKE, "src/main.ts": `import "./wrong.js";\n${MAIN}` });
      await printed(MISTAKE_REPORT);
    });
  });
});

describe("webpack", () => {
  const buildWith = (config) => `
    const compiler = require("webpack")({
      ...require("./webpack.base.js"),
      entry: "./src/main.ts",
      plugins: [require("@attrs-ts/transformer/webpack")()],
      ${config}
    });
    compiler.run((error, { compilation }) => {
      const built = [...compilation.modules].filter((each) => compilation.builtModules.has(each));
      console.log(error ?? compilation.errors[0] ?? built.map((each) => require("node:path").basename(each.resource)).join());
      compiler.close(() => {});
    });`;

  /** webpack does not trust a file that was written just before it was read. */
  function backdate({ directory }) {
    const past = new Date(Date.now() - 60_000);
    for (const name of Object.keys(readFiles(directory))) fs.utimesSync(path.join(directory, name), past, past);
  }

  test("leaves its persistent cache after a change to a const enum, or to a tsconfig that is extended", () => {
    const base = (useDefineForClassFields) => ({ compilerOptions: { target: "ES2022", useDefineForClassFields } });
    const project = bundlerProject({
      ...FILES,
      "build.js": buildWith(`cache: { type: "filesystem" }`),
      "base.json": base(true),
      "tsconfig.json": { extends: "./base.json", include: ["src"] },
      "src/level.d.ts": "declare const enum Level { Top = 1 }",
      "src/plain.ts": "export class Plain { unset?: string; }",
      "src/main.ts": `import { Plain } from "./plain";\nconsole.log(Level.Top, Object.keys(new Plain()).length);`,
    });
    const built = (files) => {
      project.write(files);
      project.node("build.js");
      return runOutput(project);
    };
    backdate(project);
    expect(built({})).toBe("1 1\n");
    expect(built({ "src/level.d.ts": "declare const enum Level { Top = 2 }" })).toBe("2 1\n");
    expect(built({ "base.json": base(false) })).toBe("2 0\n");
  });

  test("leaves its persistent cache only for the classes that a type's file affects", () => {
    const project = bundlerProject(
      { ...FILES, "build.js": buildWith(`cache: { type: "filesystem" }`) },
      { compiler: "6.0" },
    );
    backdate(project);
    expect(project.node("build.js").output).toContain("main.ts");
    project.write({ "src/state.ts": stateOf("idle", "paused") });
    expect(
      project
        .node("build.js")
        .output.match(/\w+\.ts/g)
        ?.sort(),
    ).toEqual(["job.ts", "parts.ts"]);
    expectMainOutput(runOutput(project), true);
  });

  test("hands TypeScript on to the project's own loader", () => {
    const project = bundlerProject(
      {
        ...FILES,
        "build.js": buildWith(`module: { rules: [{ test: /\\.ts$/, loader: "./loader.js" }] }`),
        "loader.js": `module.exports = function (text, map) {
          if (text.includes("fail(): never")) console.log("was given TypeScript");
          const options = { jsc: { parser: { syntax: "typescript" }, target: "es2022" }, sourceMaps: true };
          const output = require("@swc/core").transformSync(text, { ...options, inputSourceMap: map && JSON.stringify(map) });
          this.callback(null, output.code, JSON.parse(output.map));
        };`,
      },
      { packages: ["@swc/core"] },
    );
    expect(project.node("build.js").output).toContain("was given TypeScript");
    expectMainOutput(runOutput(project));
  });
});

describe("imports", () => {
  const FOLDER = {
    "src/folder.ts": `export const where = "file";`,
    "src/folder/index.ts": `export const where = "index";`,
    "src/folder/dot.ts": `export { where } from ".";`,
  };
  const FOLDER_MAIN = `import { where as dot } from "./folder/dot.js";
    import { where as slash } from "./folder/";
    import { where as bare } from "./folder";
    console.log(dot, slash, bare);`;

  test("in Rollup, `.` and a trailing slash name a folder", () => {
    const project = bundlerProject({
      ...FOLDER,
      "src/main.ts": FOLDER_MAIN,
      "rollup.config.js": `module.exports = { input: "src/main.ts", plugins: [require("${entryOf("rollup")}")()] };`,
    });
    project.node("node_modules/rollup/dist/bin/rollup", "-c", "-o", "out/main.js", "-f", "cjs");
    expect(runOutput(project)).toBe("index index file\n");
  });

  test.each([
    ["webpack", `require("webpack")`],
    ["rspack", `require("@rspack/core").rspack`],
  ])("in %s, a source comes before JSON and old output, and a file's text stays text", (_, bundle) => {
    const project = bundlerProject({
      ...FILES,
      ...FOLDER,
      "src/a.ts": `export default "source";`,
      "src/a.json": `"json"`,
      "src/b.ts": `export default "source";`,
      "src/b.js": `module.exports = "old";`,
      "src/main.ts": `${FOLDER_MAIN}
        import a from "./a";
        import b from "./b";
        import withExtension from "./b.js";
        import raw from "./job.ts?raw";
        import text from "./job.ts" with { type: "text" };
        console.log(a, b, withExtension);
        console.log(JSON.stringify([raw, text]));`,
      "build.js": `${bundle}({
        ...require("./webpack.base.js"),
        entry: "./src/main.ts",
        module: { rules: [{ resourceQuery: /raw/, type: "asset/source" }] },
        plugins: [require("${entryOf("webpack")}")()],
      }, (error, stats) => console.log(error ?? stats.compilation.errors[0] ?? "built"));`,
    });
    expect(project.node("build.js").output).toBe("built\n");
    const source = JOB["src/job.ts"];
    expect(runOutput(project)).toBe(`index index file\nsource source source\n${JSON.stringify([source, source])}\n`);
  });

  test("in esbuild, a class in `stdin` is expanded, and a file's text stays text", () => {
    const contents = `import { define } from "@attrs-ts/runtime";
      import type { State } from "./alias.js";
      import text from "./job.ts" with { type: "text" };
      @define class Piped { state: State; }
      console.log(JSON.stringify(text));
      console.log(String(new Piped({ state: "paused" })));`;
    const project = bundlerProject({
      ...JOB,
      "build.js": `require("esbuild").build({
        stdin: { contents: ${JSON.stringify(contents)}, resolveDir: "src", loader: "ts" },
        bundle: true,
        outfile: "out/main.js",
        plugins: [require("${entryOf("esbuild")}")()],
      });`,
    });
    expect(project.node("build.js").output).toBe("");
    expect(runOutput(project)).toContain("ValidationError");
    project.write(PAUSED);
    project.node("build.js");
    expect(runOutput(project)).toBe(`${JSON.stringify(JOB["src/job.ts"])}\nPiped(state="paused")\n`);
  });
});

test("the loader alone hands TypeScript to the next loader, and reports a mistake", () => {
  const project = bundlerProject({
    ...FILES,
    "build.js": `require("@rspack/core").rspack({
      ...require("./webpack.base.js"),
      entry: "./src/main.ts",
      resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
      module: { rules: [{ test: /\\.ts$/, type: "javascript/auto", use: [
        { loader: "builtin:swc-loader", options: { jsc: { parser: { syntax: "typescript" }, target: "es2022" } } },
        "@attrs-ts/transformer/loader",
      ] }] },
    }, (error, stats) => console.log(error ?? stats.compilation.errors.map(({ message }) => message).join()));`,
  });
  const built = (files) => {
    project.write(files);
    return project.node("build.js").output.trim() || runOutput(project);
  };
  expectMainOutput(built({}));
  expectMainOutput(built(PAUSED), true);
  expect(built({ "src/wrong.ts": MISTAKE, "src/main.ts": `import "./wrong.js";` })).toMatch(MISTAKE_REPORT);
});

test("the plugins' types fit the bundlers' own, from both kinds of config", () => {
  const names = Object.keys(BUNDLERS);
  const config = `${names.map((name) => `import ${name} from "${entryOf(name)}";`).join("\n")}
    export const forRollup: import("rollup").RollupOptions = { plugins: [rollup()] };
    export const forEsbuild: import("esbuild").BuildOptions = { plugins: [esbuild()] };
    export const forWebpack: import("webpack").Configuration = { plugins: [webpack()] };
    export const forVite: import("vite").UserConfig = { plugins: [vite({ tsconfig: "tsconfig.app.json" })] };
    export const forRspack: import("@rspack/core").Configuration = { plugins: [rspack()] };
    export const forRolldown: import("rolldown").RolldownOptions = { plugins: [rolldown()] };
    // @ts-expect-error: not an option
    vite({ project: "tsconfig.app.json" });`;
  const project = bundlerProject({ "src/config.mts": config, "src/config.cts": config }, { packages: ["@types/node"] });
  expect(project.tsc("--noEmit")).toMatchObject({ output: "", status: 0 });
});
