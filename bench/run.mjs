// npm run bench [-- PART… --write]. With --write, the figures replace those in docs/performance.md.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { installAndBuild, pnpm, root } from "../scripts/pnpm.mjs";

const PARTS = ["run-time", "scaling", "bundle", "build"];

const args = process.argv.slice(2);
const named = args.filter((arg) => arg !== "--write");
if (named.some((name) => !PARTS.includes(name))) {
  console.error(`Usage: npm run bench -- [${PARTS.join("] [")}] [--write]`);
  process.exit(2);
}

installAndBuild();
pnpm("--dir", "bench", "install", "--frozen-lockfile", "--loglevel=error");

// These import what has just been installed.
const { compileSubjects } = await import("./compile.mjs");
const { runTime, scaling } = await import("./run-time.mjs");
const { bundles } = await import("./bundle.mjs");
const { builds } = await import("./build.mjs");
const { drawChart } = await import("./chart.mjs");
const { format, resolveConfig } = await import("prettier");

const page = path.join(root, "docs/performance.md");
const machine = `Node ${process.versions.node} on ${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}.`;
const tidy = async (markdown) => format(markdown, { ...(await resolveConfig(page)), filepath: page });

compileSubjects();
for (const part of named.length > 0 ? named : PARTS) {
  console.log(`\n## ${part}\n`);
  const { text, chart } = await { "run-time": runTime, scaling, bundle: bundles, build: builds }[part]();
  console.log(await tidy(text));
  if (!args.includes("--write")) continue;
  const section = new RegExp(`(<!-- ${part} -->)[^]*(<!-- /${part} -->)`);
  fs.writeFileSync(
    page,
    await tidy(
      fs.readFileSync(page, "utf8").replace(section, (_, open, close) => [open, text, machine, close].join("\n\n")),
    ),
  );
  if (chart) fs.writeFileSync(path.join(root, "docs/performance.svg"), drawChart(chart));
}
