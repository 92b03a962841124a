import { expectPass, JOB, MISTAKE, MISTAKE_REPORT, PAUSED, whileRunning, writeUntil } from "./support.js";
import { NODE_24, toolProject } from "./tools.js";

const TSDOWN = "node_modules/tsdown/dist/run.mjs";

const CONSUMER = `import { define } from "@attrs-ts/runtime";
  import { first, isSame, Job } from "library";
  @define class Urgent extends Job { level: number = 1; }
  const urgent = new Urgent({ state: "idle" });
  // @ts-expect-error: it is not any
  first.missing;
  // @ts-expect-error: it is a boolean
  isSame.missing;
  console.log(String(urgent), first.equals(new Job({ state: "idle" })));`;

function library(compiler, entry = "rolldown") {
  const exports = { import: "./dist/index.mjs", require: "./dist/index.cjs" };
  const project = toolProject(
    {
      ...JOB,
      "package.json": { name: "library", type: "module", exports, dependencies: { "@attrs-ts/runtime": "*" } },
      "src/index.ts": `import { Job } from "./job.js";
        export * from "./job.js";
        export const first = new Job({ state: "idle" });
        export const isSame = first.equals(first);
        declare const BUILT: boolean;
        if (!BUILT) throw new Error();`,
      "tsdown.config.mjs": `import attrs from "@attrs-ts/transformer/${entry}";
        const inputOptions = { transform: { define: { BUILT: "true" } } };
        export default { entry: "src/index.ts", format: ["esm", "cjs"], dts: true, plugins: [attrs()], inputOptions };`,
      "use/tsconfig.json": {
        extends: "../tsconfig.json",
        compilerOptions: { rootDir: ".", lib: ["ES2023", "DOM"] },
        include: ["."],
      },
      "use/main.mts": CONSUMER,
      "use/main.cts": CONSUMER,
    },
    { compiler, tools: ["tsdown"] },
  );
  return { ...project, tsdown: () => project.run(NODE_24, TSDOWN) };
}

test.each([
  ["7", "rolldown"],
  ["6.0", "rollup"],
])("on TypeScript %s with /%s, a consumer of either format can use and extend a class", (compiler, entry) => {
  const project = library(compiler, entry);
  expectPass(project.tsdown());
  expect(project.attrsTs("build", "-p", "use").output).toBe("");
  for (const name of ["out/main.mjs", "out/main.cjs"])
    expect(project.node(name).output).toBe(`Urgent(state="idle", owner=undefined, tries=0, level=1) true\n`);

  // Only the declarations are at fault here.
  project.write({ "src/job.ts": `${JOB["src/job.ts"]}export const Made = class { private hidden = 1; };` });
  expect(project.tsdown()).toMatchObject({ status: 1, output: expect.stringMatching(/job\.ts:23:14 - error TS4094/) });
});

test("in watch mode the code and the declarations follow a type, and a mistake is reported", async () => {
  const project = library("7");
  const paused = `import("library").then(({ accepts }) => console.log(accepts("paused")))`;
  const steps = async (printed) => {
    const rebuilt = async (text) => {
      const names = ["mjs", "cjs", "d.mts", "d.cts"].map((extension) => `dist/index.${extension}`);
      const has = (name) => {
        try {
          return project.read(name).includes(text);
        } catch {
          return false;
        }
      };
      do await printed(/Rebuilt in|Build complete/);
      while (!names.every(has));
    };
    await rebuilt(`"busy"`);
    expect(project.node("-e", paused).output).toBe("false\n");
    await writeUntil(project, PAUSED, rebuilt(`"paused"`));
    expect(project.node("-e", paused).output).toBe("true\n");
    await writeUntil(
      project,
      { "src/wrong.ts": MISTAKE, "src/index.ts": `export * from "./wrong.js";` },
      printed(MISTAKE_REPORT),
    );
  };
  await whileRunning(project.directory, [TSDOWN, "--watch"], steps, NODE_24);
});
