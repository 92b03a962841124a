import { makeProject } from "../support/project.js";
import { expectMainOutput, JOB, MAIN, MISTAKE, MISTAKE_REPORT } from "./support.js";

const runIn = (project, file) => project.node("--import", "@attrs-ts/transformer/register", file);

describe.each([
  ["5.9", "commonjs"],
  ["7", "module"],
])("register on TypeScript %s in a %s package", (compiler, type) => {
  const project = makeProject(
    {
      ...JOB,
      "src/main.ts": `${MAIN}
        import { Worker } from "node:worker_threads";
        import { legacy } from "./legacy.cjs";
        import { bare } from "./folder";
        console.log(legacy, bare, typeof require === "function" ? typeof require.cache : "no require");
        import("./modern.mjs").then(({ modern }) => console.log(modern));
        new Worker("./src/worker.ts").on("message", (text) => console.log(text));`,
      "src/worker.ts": `import { parentPort } from "node:worker_threads";
        import { Owner } from "./owner.js";
        parentPort?.postMessage(\`from a worker: \${new Owner({ name: "Ada" })}\`);`,
      "src/legacy.cts": `export const legacy: string = typeof module;`,
      "src/modern.mts": `export const modern: string = await Promise.resolve("top-level await");`,
      "src/folder/index.ts": `export const bare: string = "index";`,
    },
    { compiler, type },
  );

  test("runs both kinds of module, in worker threads too, with the user's lines in stack traces", () => {
    const { status, output } = runIn(project, "src/main.ts");
    expectMainOutput(output);
    expect(output).toContain(`object index ${type === "module" ? "no require" : "object"}`);
    expect(output).toContain("top-level await");
    expect(output).toContain(`from a worker: Owner(name="Ada")`);
    expect(status).toBe(0);
  });
});

test("register stops at a mistake", () => {
  const { status, stderr } = runIn(makeProject({ "src/wrong.ts": MISTAKE }, { compiler: "7" }), "src/wrong.ts");
  expect(stderr).toMatch(MISTAKE_REPORT);
  expect(status).toBe(1);
});
