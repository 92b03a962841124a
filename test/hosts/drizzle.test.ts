import { readFiles } from "../support/project.js";
import { JOB, PAUSED } from "./support.js";
import { toolProject } from "./tools.js";

test("drizzle-kit reads a schema that imports a class, from the compiled file", () => {
  const project = toolProject(
    {
      ...JOB,
      "src/schema.ts": `import { sqliteTable, text } from "drizzle-orm/sqlite-core";
        import { accepts, Job } from "./job.js";
        const first = new Job({ state: accepts("paused") ? ("paused" as never) : "idle" });
        export const jobs = sqliteTable("jobs", { state: text().default(first.state) });`,
      "drizzle.config.ts": `export default { dialect: "sqlite", schema: "./out/schema.js", out: "./migrations" };`,
    },
    { tools: ["drizzle-kit", "drizzle-orm"], type: "module" },
  );
  const migrations = () => {
    expect(project.attrsTs("build").output).toBe("");
    project.run(process.execPath, "node_modules/drizzle-kit/bin.cjs", "generate");
    const files = Object.entries(readFiles(`${project.directory}/migrations`));
    return files.flatMap(([name, text]) => (name.endsWith(".sql") ? text.match(/DEFAULT '\w+'/) : []));
  };
  expect(migrations()).toEqual(["DEFAULT 'idle'"]);
  project.write(PAUSED);
  expect(migrations()).toEqual(["DEFAULT 'idle'", "DEFAULT 'paused'"]);
});
