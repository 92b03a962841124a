import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { link } from "../support/link.js";
import { makeProject, PLUGIN } from "../support/project.js";
import { browserTest, withPage } from "./browser.js";
import { expectNoOldInstances, HOT_VIEW } from "./hot-updates.js";
import { JOB, PAUSED, stateOf, whileRunning } from "./support.js";
import { tool } from "./tools.js";

const VITEST = "node_modules/vitest/vitest.mjs";
const SERVE = ["node_modules/vite/bin/vite.js", "--host", "127.0.0.1", "--port", "0"];
const ADDRESS = /http:\/\/127\.0\.0\.1:\d+\//;

/** Laid out as Vite's templates are: the tsconfig.json only refers to others. */
function viteProject(files, { compiler = "7", config = "" } = {}) {
  const compilerOptions = {
    strict: true,
    target: "ES2022",
    module: "ESNext",
    moduleResolution: "bundler",
    lib: ["ES2023"],
    types: [],
    verbatimModuleSyntax: true,
    noEmit: true,
    plugins: [PLUGIN],
  };
  return makeProject(
    {
      ...JOB,
      "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
      "tsconfig.app.json": { compilerOptions, include: ["src"] },
      "vite.config.js": `import attrs from "@attrs-ts/transformer/vite";\nexport default { plugins: [attrs()], ${config} };`,
      ...files,
    },
    { compiler, type: "module", packages: ["vite", "vitest", "@vitest/coverage-v8"] },
  );
}

const JOB_TEST = {
  "test/job.test.ts": `import { expect, test } from "vitest";
    import { accepts, Job } from "../src/job.js";
    test("job", () => {
      expect(() => new Job({ state: "idle" }).fail()).toThrow(
        expect.objectContaining({ stack: expect.stringContaining("job.ts:12:11") }),
      );
      expect(accepts("nonsense")).toBe(false);
      console.log(\`paused=\${accepts("paused")}\`);
    });`,
};

test("Vitest reruns a class's tests when only its type's file is edited", async () => {
  const project = viteProject(JOB_TEST);
  await whileRunning(project.directory, [VITEST, "--watch"], async (printed) => {
    await printed(/paused=false[^]*1 passed[^]*Waiting for file changes/);
    project.write({ "src/state.ts": stateOf("idle", "paused") });
    await printed(/paused=true[^]*1 passed/);
  });
});

test("Vitest covers the user's code alone, and does not keep a class in its cache on disk", () => {
  const project = viteProject(JOB_TEST, { config: `test: { experimental: { fsModuleCache: true } }` });
  const run = () => project.node(VITEST, "run", "--coverage", "--coverage.reporter=json-summary");
  expect(run()).toMatchObject({ status: 0, output: expect.stringContaining("paused=false") });
  const full = { pct: 100 };
  const { total } = JSON.parse(project.read("coverage/coverage-summary.json"));
  expect(total).toMatchObject({ lines: full, statements: full, functions: full, branches: full });
  project.write({ "src/state.ts": stateOf("idle", "paused") });
  expect(run()).toMatchObject({ status: 0, output: expect.stringContaining("paused=true") });
});

test("the dev server serves a class anew when a file that it imports changes its type", async () => {
  const project = viteProject(
    {
      // Imported as a value too, which Vite takes for a change that needs no new transform.
      "src/alias.ts": `export const loaded = true;\nexport type State = "idle";`,
      "src/job.ts": `import { loaded } from "./alias.js";\nconsole.log(loaded);\n${JOB["src/job.ts"]}`,
    },
    { compiler: "6.0" },
  );
  await whileRunning(project.directory, SERVE, async (printed) => {
    const [address] = await printed(ADDRESS);
    const served = async (name) => (await fetch(address + name)).text();
    expect(await served("src/job.ts")).toContain(`== "idle"`);
    expect(await served("src/job.ts?raw")).toContain("@define");
    await served("src/alias.ts");
    project.write({ "src/alias.ts": `export const loaded = true;\nexport type State = "paused";` });
    await printed(/reload.*job\.ts/);
    expect(await served("src/job.ts")).toContain(`== "paused"`);
  });
});

test("a path in another case than the disk's leads to the same file", () => {
  const project = viteProject({
    ...JOB,
    "show.cjs": `const { transform, configResolved, configureServer } = require("@attrs-ts/transformer/vite")();
      const fs = require("node:fs");
      let changed;
      configResolved({ root: __dirname });
      configureServer({ watcher: { add() {}, on: (_, listener) => (changed = listener), emit: (_, name) => console.log(name) } });
      transform(fs.readFileSync("src/job.ts", "utf8"), __dirname + "/SRC/job.ts");
      fs.writeFileSync("src/state.ts", ${JSON.stringify(PAUSED["src/state.ts"])});
      changed("change", __dirname + "/Src/state.ts");`,
  });
  // On a disk that tells the cases apart, links stand in for one that does not.
  for (const name of ["SRC", "Src"].map((each) => path.join(project.directory, each)))
    if (!fs.existsSync(name)) fs.symlinkSync("src", name);
  expect(project.node("show.cjs").output).toBe(`${path.join(project.directory, "src/job.ts")}\n`);
});

browserTest("a build runs in Chromium under a policy that forbids eval", async () => {
  const project = viteProject({
    "index.html": `<link rel="icon" href="data:,"><script type="module" src="/src/page.ts"></script>`,
    "src/page.ts": `import { structure } from "@attrs-ts/runtime";
      import { accepts, Job } from "./job.js";
      let policy = "not in force";
      try { new Function(""); } catch { policy = "in force"; }
      const job = structure(Job, { state: "busy", owner: { name: "Ada" } });
      new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }).onmessage = ({ data }) => {
        document.body.innerHTML = \`<output>\${[policy, job, accepts("nonsense"), data].join("; ")}</output>\`;
      };`,
    "src/worker.ts": `import { Owner } from "./owner.js";\npostMessage(String(new Owner({ name: "Worker" })));`,
  });
  expect(project.node("node_modules/vite/bin/vite.js", "build")).toMatchObject({ status: 0 });

  const server = http.createServer(({ url = "/" }, response) => {
    const name = url === "/" ? "/index.html" : url;
    response.setHeader("Content-Security-Policy", "default-src 'self'; img-src data:");
    response.setHeader("Content-Type", name.endsWith(".js") ? "text/javascript" : "text/html");
    response.end(project.read(`dist${name}`));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  await withPage(async (page) => {
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    expect(await page.textContent("output")).toBe(
      `in force; Job(state="busy", owner=Owner(name="Ada"), tries=0); false; Owner(name="Worker")`,
    );
  }).finally(() => server.close());
});

browserTest(
  "under the dev server, React's state never holds an instance of a class that has been replaced",
  async () => {
    const project = viteProject({
      "vite.config.js": `import attrs from "@attrs-ts/transformer/vite";
      import react from "@vitejs/plugin-react";
      export default { plugins: [attrs(), react()] };`,
      "index.html": `<link rel="icon" href="data:,"><main></main><script type="module" src="/src/page.tsx"></script>`,
      "src/page.tsx": `import { createRoot } from "react-dom/client";
      import View from "./view.js";
      createRoot(document.querySelector("main")!).render(<View />);`,
      ...HOT_VIEW,
    });
    for (const name of ["react", "react-dom", "@vitejs/plugin-react"]) link(project.directory, name, tool(name));
    await whileRunning(project.directory, SERVE, async (printed) => {
      const [address] = await printed(ADDRESS);
      await withPage(async (page) => {
        await page.goto(address);
        await expectNoOldInstances(project, page);
      });
    });
  },
);
