import { expectMainOutput, JOB, MAIN, MISTAKE, MISTAKE_REPORT, PAUSED, whileRunning, writeUntil } from "./support.js";
import { DENO, NODE_22, NODE_24, toolProject } from "./tools.js";

const REGISTER = ["--import", "@attrs-ts/transformer/register"];
const NODES = { "this Node": process.execPath, "Node 22": NODE_22, "Node 24": NODE_24 };

const MODULES = {
  ...JOB,
  "src/main.ts": `${MAIN}
    import { Worker } from "node:worker_threads";
    import { legacy } from "./legacy.cjs";
    import { where as dot } from "./folder/dot.js";
    import { where as slash } from "./folder/";
    import { where as bare } from "./folder";
    import { only } from "./only-folder";
    console.log(legacy, dot, slash, bare, only, typeof require === "function" ? require.main === module : "no require");
    import("./modern.mjs").then(({ modern }) => console.log(modern));
    new Worker("./src/worker.ts").on("message", (text) => console.log(text));`,
  "src/worker.ts": `import { parentPort } from "node:worker_threads";
    import { Owner } from "./owner.js";
    parentPort?.postMessage(\`from a worker: \${new Owner({ name: "Ada" })}\`);`,
  "src/legacy.cts": `export * from "./inner.cjs";\nexport const legacy: string = typeof require.cache;`,
  "src/inner.cts": `export * from "./plain.cjs";\nexport const inner: string = "inner";`,
  "src/plain.cjs": `exports.plain = require("./leaf.cts").leaf;`,
  "src/leaf.cts": `export const leaf: string = "leaf";`,
  "src/modern.mts": `import all, { inner, plain } from "./legacy.cjs";
    export const modern: string = await Promise.resolve(\`top-level await \${inner} \${plain} \${all.inner}\`);`,
  "src/folder.ts": `export const where: string = "file";`,
  "src/folder/index.ts": `export const where: string = "index";`,
  "src/folder/dot.ts": `export { where } from ".";`,
  "src/only-folder/index.ts": `export const only: string = "only";`,
  "src/short.ts": MAIN,
};

test.each([
  ["this Node", "commonjs", "5.9"],
  ["this Node", "module", "7"],
  ["Node 22", "commonjs", "7"],
  ["Node 22", "module", "7"],
  ["Node 24", "commonjs", "7"],
  ["Node 24", "module", "7"],
])("%s runs both kinds of module in a %s package on TypeScript %s, in worker threads too", (node, type, compiler) => {
  const project = toolProject(MODULES, { compiler, type });
  const { status, output } = project.run(NODES[node], ...REGISTER, "src/main.ts");
  expectMainOutput(output);
  expect(output).toContain(`object index index file only ${type === "module" ? "no require" : "true"}`);
  expect(output).toContain("top-level await inner leaf inner");
  expect(output).toContain(`from a worker: Owner(name="Ada")`);
  expect(status).toBe(0);

  project.write(PAUSED);
  expectMainOutput(project.run(NODES[node], ...REGISTER, "src/short.ts").output, true);
});

test("Node 22 can require an ES module with a class", () => {
  const project = toolProject(
    { ...JOB, "src/main.ts": MAIN, "start.cjs": `require("./src/main.ts");` },
    { type: "module" },
  );
  expectMainOutput(project.run(NODE_22, ...REGISTER, "start.cjs").output);
});

test("register stops at a mistake", () => {
  const { status, stderr } = toolProject({ "src/wrong.ts": MISTAKE }).node(...REGISTER, "src/wrong.ts");
  expect(stderr).toMatch(MISTAKE_REPORT);
  expect(status).toBe(1);
});

const TSX_WATCH = ["node_modules/tsx/dist/cli.mjs", "watch", "--clear-screen=false"];

test.each([
  ["tsx watch", "this Node", "module", TSX_WATCH],
  ["tsx watch", "Node 24", "commonjs", TSX_WATCH],
  ["node --watch", "this Node", "module", ["--watch"]],
  ["node --watch", "Node 24", "commonjs", ["--watch"]],
])("%s on %s restarts a %s program for an imported file, and for a type's", async (_, node, type, watch) => {
  const project = toolProject({ ...JOB, "src/main.ts": MAIN }, { type, tools: ["tsx"] });
  const steps = async (printed) => {
    await printed(/tries=0\) paused=false[^]*job\.ts:12:11/);
    await writeUntil(
      project,
      { "src/job.ts": JOB["src/job.ts"].replace("default: 0", "default: 5") },
      printed(/tries=5/),
    );
    await writeUntil(project, PAUSED, printed(/paused=true/));
  };
  await whileRunning(project.directory, [...watch, ...REGISTER, "src/main.ts"], steps, NODES[node]);
});

test.each(["6.0", "7"])("Deno runs and tests classes on TypeScript %s, and its `require` still works", (compiler) => {
  const project = toolProject(
    {
      ...JOB,
      "package.json": { devDependencies: { "@attrs-ts/runtime": "*", "@attrs-ts/transformer": "*" } },
      // `deno test` wants a file's real extension.
      "src/job.ts": JOB["src/job.ts"].replace("./parts.js", "./parts.ts"),
      "src/main.ts": `import data from "./data.cjs";\nconsole.log(data);\n${MAIN}`,
      "src/data.cjs": `module.exports = require("./data.json").text;`,
      "register.mjs": `import "@attrs-ts/transformer/register";`,
      "src/data.json": { text: "from JSON" },
      "src/job.test.ts": `import { accepts } from "./job.ts";\nDeno.test("job", () => console.log(\`paused=\${accepts("paused")}\`));`,
    },
    { compiler },
  );
  const deno = (...args) => project.run(DENO, args[0], "-A", "--no-check", "--import", "./register.mjs", args[1]);
  const { output } = deno("run", "src/main.ts");
  expectMainOutput(output);
  expect(output).toContain("from JSON");
  project.write(PAUSED);
  expect(deno("test", "src/job.test.ts")).toMatchObject({ status: 0, output: expect.stringContaining("paused=true") });
});
