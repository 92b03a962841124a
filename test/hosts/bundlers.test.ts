import fs from "node:fs";
import path from "node:path";
import { makeProject } from "../support/project.js";
import { expectMainOutput, JOB, MAIN, MISTAKE, MISTAKE_REPORT, stateOf, whileRunning } from "./support.js";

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
  vite: `
    const build = (ssr, done) => import("vite").then((vite) => vite.build({
      logLevel: "silent",
      plugins: [attrs()],
      build: { ssr, outDir: "out", sourcemap: true, watch: {}, rollupOptions: { output: { format: "cjs" } } },
    })).then((watcher) => watcher.on("event", ({ code, error }) => /BUNDLE_END|ERROR/.test(code) && done(error?.message)));`,
};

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
    const script = `const attrs = require("@attrs-ts/transformer/${name}");${BUNDLERS[name]}
      build("./src/main.ts", (error) => {
        const paused = !error && require("node:fs").readFileSync("out/main.js", "utf8").includes('== "paused"');
        console.log(error ?? \`built paused=\${paused}\`);
      });`;
    const project = makeProject({ ...FILES, "watch.js": script }, { compiler: "7", packages: [name] });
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

  test("leaves its persistent cache only for the classes that a type's file affects", () => {
    const project = makeProject(
      { ...FILES, "build.js": buildWith(`cache: { type: "filesystem" }`) },
      { packages: ["webpack"] },
    );
    // webpack does not trust a file that was written just before it was read.
    const past = new Date(Date.now() - 60_000);
    for (const name of [...Object.keys(FILES), "tsconfig.json"])
      fs.utimesSync(path.join(project.directory, name), past, past);
    expect(project.node("build.js").output).toContain("main.ts");
    project.write({ "src/state.ts": stateOf("idle", "paused") });
    expect(project.node("build.js").output.match(/\w+\.ts/g)).toEqual(["job.ts"]);
    expectMainOutput(runOutput(project), true);
  });

  test("hands TypeScript on to the project's own loader", () => {
    const project = makeProject(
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
      { compiler: "7", packages: ["webpack", "@swc/core"] },
    );
    expect(project.node("build.js").output).toContain("was given TypeScript");
    expectMainOutput(runOutput(project));
  });
});

test("the plugins' types fit the bundlers' own, from both kinds of config", () => {
  const names = Object.keys(BUNDLERS);
  const config = `${names.map((name) => `import ${name} from "@attrs-ts/transformer/${name}";`).join("\n")}
    export const forRollup: import("rollup").RollupOptions = { plugins: [rollup()] };
    export const forEsbuild: import("esbuild").BuildOptions = { plugins: [esbuild()] };
    export const forWebpack: import("webpack").Configuration = { plugins: [webpack()] };
    export const forVite: import("vite").UserConfig = { plugins: [vite({ tsconfig: "tsconfig.app.json" })] };
    // @ts-expect-error: not an option
    vite({ project: "tsconfig.app.json" });`;
  const project = makeProject(
    { "src/config.mts": config, "src/config.cts": config },
    { compiler: "7", packages: [...names, "@types/node"] },
  );
  expect(project.tsc("--noEmit")).toMatchObject({ output: "", status: 0 });
});
