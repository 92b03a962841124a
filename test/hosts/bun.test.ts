import { expectMainOutput, JOB, MAIN, MISTAKE, MISTAKE_REPORT, PAUSED, whileRunning, writeUntil } from "./support.js";
import { BUN, toolProject } from "./tools.js";

/** `init` writes the bunfig.toml. */
function bunProject(files, compiler = "7") {
  const project = toolProject({ ...JOB, "src/main.ts": MAIN, "bun.lock": "", ...files }, { compiler, type: "module" });
  project.attrsTs("init");
  return { ...project, bun: (...args) => project.run(BUN, "--no-install", ...args) };
}

test.each(["6.0", "7"])("bun run and bun test work on TypeScript %s, with the user's lines", (compiler) => {
  const project = bunProject(
    {
      "src/job.test.ts": `import { define } from "@attrs-ts/runtime";
        import { accepts } from "./job";
        @define class Local { text: string = \`é
ü\`; }
        test("job", () => {
          expect(new Local().text).toBe("é\\nü");
          expect(new Error().stack).toContain("job.test.ts:7:");
          console.log(\`paused=\${accepts("paused")}\`);
        });`,
    },
    compiler,
  );
  expectMainOutput(project.bun("src/main.ts").output);
  project.write(PAUSED);
  expect(project.bun("test")).toMatchObject({ status: 0, output: expect.stringContaining("paused=true") });
});

test("Bun stops at a mistake", () => {
  expect(bunProject({ "src/wrong.ts": MISTAKE }).bun("src/wrong.ts")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(MISTAKE_REPORT),
  });
});

test.each(["--watch", "--hot"])("bun %s runs again for a class's file, and for a type's", async (flag) => {
  const project = bunProject({});
  const steps = async (printed) => {
    await printed(/tries=0\) paused=false/);
    await writeUntil(
      project,
      { "src/job.ts": JOB["src/job.ts"].replace("default: 0", "default: 5") },
      printed(/tries=5/),
    );
    await writeUntil(project, PAUSED, printed(/paused=true/));
  };
  await whileRunning(project.directory, ["--no-install", flag, "src/main.ts"], steps, BUN);
});

test("Bun.build bundles classes", () => {
  const project = bunProject({
    "build.ts": `import attrs from "@attrs-ts/transformer/bun";
      await Bun.build({ entrypoints: ["src/main.ts"], outdir: "out", sourcemap: "linked", plugins: [attrs()] });`,
  });
  const built = () => project.bun("build.ts").output + project.node("--enable-source-maps", "out/main.js").output;
  expectMainOutput(built());
  project.write(PAUSED);
  expectMainOutput(built(), true);
});
