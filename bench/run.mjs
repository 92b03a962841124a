// Prints the benchmark's tables. `node bench/run.mjs --help` says how to run a part of it.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { installAndBuild, pnpm, root } from "../scripts/pnpm.mjs";
import { drawChart } from "./chart.mjs";
import { figuresTable, verdictsTable } from "./report.mjs";
import { build } from "./sections/build.mjs";
import { incremental } from "./sections/incremental.mjs";
import { memory } from "./sections/memory.mjs";
import { operations } from "./sections/operations.mjs";
import { order } from "./sections/order.mjs";
import { published } from "./sections/published.mjs";
import { scaling } from "./sections/scaling.mjs";
import { size } from "./sections/size.mjs";
import { structure } from "./sections/structure.mjs";
import { here, table } from "./tools.mjs";

/**
 * A section has `rows` and `run(rows, { quick, whole })`. A row has an `id`, a `measure`, a `limit`, and perhaps an
 * `aim`. `run` gives `results`, one for each row that it was asked for, and perhaps more `tables` and a `chart`.
 */
const SECTIONS = { order, structure, operations, memory, scaling, build, incremental, published, size };

const USAGE = `Usage: node bench/run.mjs [SECTION | ROW]... [--quick] [--install] [--write]

  --quick    takes fewer turns, and times only the subjects that the rows compare
  --install  first installs the workspace and builds the packages, as \`npm run bench\` does
  --write    puts the figures of whole sections into docs/performance.md, and draws the chart

The start of a row's name, up to a slash, names all such rows.`;

const args = process.argv.slice(2);
const names = args.filter((arg) => !arg.startsWith("-"));
const flags = args.filter((arg) => arg.startsWith("-"));
const [quick, install, write, help] = ["--quick", "--install", "--write", "--help"].map((flag) => flags.includes(flag));

const allRows = Object.values(SECTIONS).flatMap(({ rows }) => rows);
const isNamed = (row, name) => `${row.id}/`.startsWith(`${name}/`);
const isChosen = (row) => names.length === 0 || names.some((name) => isNamed(row, name));

function refuse(problem) {
  console.error(`${problem}\nRun \`node bench/run.mjs --help\` for the options and the rows.`);
  process.exit(2);
}

if (help) {
  console.log(
    `${USAGE}\n\n${table(
      ["row", "measure"],
      allRows.map(({ id, measure }) => [id, measure]),
      2,
    )}`,
  );
  process.exit(0);
}
for (const flag of flags) if (!USAGE.includes(`  ${flag} `)) refuse(`There is no option ${flag}.`);
for (const name of names)
  if (!allRows.some((row) => isNamed(row, name))) refuse(`There is no section or row "${name}".`);
if (write && (quick || names.some((name) => !Object.hasOwn(SECTIONS, name))))
  refuse("--write takes whole sections, and does not go with --quick.");

if (install) installAndBuild();
if (install || !fs.existsSync(path.join(here, "node_modules")))
  pnpm("--dir", "bench", "install", "--frozen-lockfile", "--loglevel=error");

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. The limits stay out of the manual. */
async function writeSection(name, { results, tables = [], chart }) {
  if (chart) fs.writeFileSync(path.join(root, "docs/performance.svg"), drawChart(chart));
  const page = path.join(root, "docs/performance.md");
  const before = fs.readFileSync(page, "utf8");
  const place = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`);
  if (!place.test(before)) {
    console.error(
      `docs/performance.md has no <!-- ${name} --> and <!-- /${name} -->, so that section was not written.`,
    );
    process.exitCode = 1;
    return;
  }
  const machine = `Node ${process.versions.node} on ${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}.`;
  const after = before.replace(place, (_, open, close) =>
    [open, figuresTable(results), ...tables, machine, close].join("\n\n"),
  );
  const { format, resolveConfig } = await import("prettier");
  fs.writeFileSync(page, await format(after, { ...(await resolveConfig(page)), filepath: page }));
}

const everyResult = [];
for (const [name, section] of Object.entries(SECTIONS)) {
  const rows = section.rows.filter(isChosen);
  if (rows.length === 0) continue;
  console.log(`\n## ${name}\n`);
  const outcome = await section.run(rows, { quick, whole: rows.length === section.rows.length });
  console.log([verdictsTable(outcome.results), ...(outcome.tables ?? [])].join("\n\n"));
  everyResult.push(...outcome.results);
  if (write) await writeSection(name, outcome);
}

const missed = everyResult.filter(({ holds }) => !holds).map(({ row }) => row.id);
const summary = `${everyResult.length - missed.length} of ${everyResult.length} rows hold`;
console.log(
  `\n${summary}, in ${Math.round(process.uptime())} s.${missed.length > 0 ? ` Missed: ${missed.join(" ")}` : ""}`,
);
