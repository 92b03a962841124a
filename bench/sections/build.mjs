// Clean builds of 500 models, beside what a team would otherwise build.
import fs from "node:fs";
import path from "node:path";
import { makeProject, modelFiles } from "../projects.mjs";
import { result } from "../report.mjs";
import { COMMAND, figure, node, table } from "../tools.mjs";

const TSC = ["node_modules/typescript/bin/tsc"];
const TSPC = ["node_modules/ts-patch/bin/tspc.js"];
const BUILD = [COMMAND, "build"];

/** A build on TypeScript 7 is short, so it varies more and can afford more turns. */
const TURNS = { 6: 3, 7: 5 };
const QUICK_TURNS = { 6: 1, 7: 2 };

function buildsOn(typescript, withPlugin, withoutPlugin) {
  const build = (label, style, plugin, command) => ({ label, style, plugin, command, typescript });
  const plain = build("plain classes", "plain", false, TSC);
  return {
    ours: build("attrs-ts", "annotated", true, withPlugin),
    zod: build("zod schemas", "zod", false, TSC),
    plain,
    idlePlugin: build("plain classes, with the plugin", "plain", true, withPlugin),
    noPlugin: withoutPlugin
      ? build("plain classes, by `tspc` without the plugin", "plain", false, withoutPlugin)
      : plain,
  };
}

const SIX = buildsOn(6, TSPC, TSPC);
const SEVEN = buildsOn(7, BUILD);

const row = (id, measure, subject, against, limit, aim) => ({
  id: `build/${id}`,
  measure,
  subject,
  against,
  limit,
  aim,
});

const rows = [
  row("6/models", "500 models on TypeScript 6 ÷ zod", SIX.ours, SIX.zod, 2.5, 1.5),
  row("7/models", "500 models on TypeScript 7 ÷ zod", SEVEN.ours, SEVEN.zod, 4.5, 2),
  row("6/unannotated", "no annotated class on TypeScript 6 ÷ without the plugin", SIX.idlePlugin, SIX.noPlugin, 1.1, 1),
  row(
    "7/unannotated",
    "no annotated class on TypeScript 7 ÷ without the plugin",
    SEVEN.idlePlugin,
    SEVEN.noPlugin,
    1.25,
    1,
  ),
];

function millisecondsFor({ command }, directory) {
  const out = path.join(directory, "out");
  fs.rmSync(out, { recursive: true, force: true });
  const start = performance.now();
  node(command, directory);
  const time = performance.now() - start;
  const built = fs.readdirSync(out).length;
  if (built !== 2 * fs.readdirSync(path.join(directory, "src")).length) throw new Error(`${out} has ${built} files`);
  return time;
}

/** The best time of each build. They take turns, so that a slow spell of the machine falls on all alike. */
function timeBuilds(builds, turns) {
  const directories = new Map(builds.map((build) => [build, makeProject(modelFiles(build.style), build)]));
  // ts-patch patches the compiler at its first use, and keeps the result.
  for (const [{ command }, directory] of directories) if (command === TSPC) node([...TSPC, "--version"], directory);
  const best = new Map(builds.map((build) => [build, Infinity]));
  for (let turn = 0; turn < Math.max(...Object.values(turns)); turn++) {
    for (const build of builds.filter(({ typescript }) => turn < turns[typescript]))
      best.set(build, Math.min(best.get(build), millisecondsFor(build, directories.get(build))));
  }
  return best;
}

function run(chosen, { quick, whole }) {
  const compared = chosen.flatMap(({ subject, against }) => [subject, against]);
  const builds = [...new Set([...compared, ...(whole && !quick ? [SIX.plain] : [])])];
  builds.sort((a, b) => a.typescript - b.typescript);
  const times = timeBuilds(builds, quick ? QUICK_TURNS : TURNS);
  const lines = builds.map((build) => [`TypeScript ${build.typescript}`, build.label, figure(times.get(build))]);
  return {
    results: chosen.map((each) => result(each, times.get(each.subject) / times.get(each.against))),
    tables: [table(["compiler", "500 models as", "milliseconds"], lines, 2)],
  };
}

export const build = { rows, run };
