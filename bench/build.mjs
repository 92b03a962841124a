import fs from "node:fs";
import path from "node:path";
import { canSeeProcesses, peakOfProcesses } from "./build-memory.mjs";
import { COMMAND, makeProject } from "./build-projects.mjs";
import { keystroke, watchRebuild } from "./build-sessions.mjs";
import { figure, median, node, table, target, targets } from "./tools.mjs";

const RUNS = 3;
/** A build of a few seconds varies more, and can afford more runs. */
const SHORT_RUNS = 9;

const TSPC = ["node_modules/ts-patch/bin/tspc.js"];
const TSC = ["node_modules/typescript/bin/tsc"];
const BUILD = [COMMAND, "build"];
const PRINT_PEAK = 'data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))';

function clean(directory) {
  fs.rmSync(path.join(directory, "out"), { recursive: true, force: true });
}

function buildOnce([directory, command]) {
  clean(directory);
  const start = performance.now();
  const kilobytes = Number(node(["--import", PRINT_PEAK, ...command], directory));
  return { time: performance.now() - start, memory: kilobytes / 1024 };
}

/** The medians of two builds that take turns. */
function compare(ours, theirs, count = RUNS) {
  const runs = Array.from({ length: count }, () => [ours, theirs].map(buildOnce));
  const [a, b] = [0, 1].map((side) => ({
    time: median(runs.map((run) => run[side].time)),
    memory: median(runs.map((run) => run[side].memory)),
  }));
  return { ours: a, theirs: b };
}

/** As `compare`, with the memory of the compiler's process counted too, or else with none. */
async function compareNative(ours, theirs, count) {
  const withMemory = async ({ time }, [directory, command]) => {
    clean(directory);
    return { time, memory: canSeeProcesses ? await peakOfProcesses(command, directory) : undefined };
  };
  const timed = compare(ours, theirs, count);
  return { ours: await withMemory(timed.ours, ours), theirs: await withMemory(timed.theirs, theirs) };
}

function pair(classes, compiler, sourceMap) {
  return [
    makeProject({ classes, sources: "annotated", plugin: true, compiler, sourceMap }),
    makeProject({ classes, sources: "expanded", plugin: false, compiler, sourceMap }),
  ];
}

function plainPair(classes, compiler) {
  return [true, false].map((plugin) => makeProject({ classes, sources: "plain", plugin, compiler }));
}

export async function builds() {
  const classic = ([ours, theirs]) => compare([ours, TSPC], [theirs, TSPC]);
  const native = ([ours, theirs], count) => compareNative([ours, BUILD], [theirs, TSC], count);
  const smallPair = pair(200);
  const session = async (measure) => ({
    ours: { time: await measure(smallPair[0]) },
    theirs: { time: await measure(smallPair[1]) },
  });

  const expanded = [
    { name: "TypeScript 6, 200 classes", limit: 1.5, ...classic(smallPair) },
    { name: "TypeScript 6, 2,000 classes", limit: 1.5, ...classic(pair(2000)) },
    { name: "TypeScript 7, 200 classes", limit: 2.5, ...(await native(pair(200, "ts-7"), SHORT_RUNS)) },
    { name: "TypeScript 7, 2,000 classes", limit: 2.5, ...(await native(pair(2000, "ts-7"))) },
    {
      name: "TypeScript 7, 200 classes, source maps",
      limit: 2.5,
      ...(await native(pair(200, "ts-7", true), SHORT_RUNS)),
    },
  ];
  const plain = [
    { name: "TypeScript 6, 2,000 classes, none annotated", limit: 1.1, ...classic(plainPair(2000)) },
    {
      name: "TypeScript 7, 2,000 classes, none annotated",
      limit: 1.1,
      ...(await native(plainPair(2000, "ts-7"), SHORT_RUNS)),
    },
  ];
  const sessions = [
    { name: "watch rebuild, 200 classes", limit: 1.5, ...(await session(watchRebuild)) },
    { name: "editor diagnostics after a keystroke, 200 classes", limit: 1.5, ...(await session(keystroke)) },
  ];

  const ratios = (rows, key, measure) =>
    rows
      .filter(({ ours }) => ours[key] !== undefined)
      .map(({ name, limit, ours, theirs }) => target(`${measure}, ${name}`, ours[key] / theirs[key], limit));
  const growth = (version, [small, large]) =>
    target(`time for 2,000 classes ÷ for 200, TypeScript ${version}`, large.ours.time / small.ours.time, 12);
  const text = [
    targets([
      ...ratios(expanded, "time", "time ÷ expanded beforehand"),
      ...ratios(expanded, "memory", "peak memory ÷ expanded beforehand"),
      ...ratios(plain, "time", "time ÷ without attrs-ts"),
      ...ratios(plain, "memory", "peak memory ÷ without attrs-ts"),
      growth(6, expanded.slice(0, 2)),
      growth(7, expanded.slice(2)),
      ...ratios(sessions, "time", "time ÷ expanded beforehand"),
    ]),
    table(
      ["ms", "with attrs-ts", "without"],
      [...expanded, ...plain, ...sessions].map(({ name, ours, theirs }) => [
        name,
        figure(ours.time),
        figure(theirs.time),
      ]),
    ),
  ].join("\n\n");
  return { text };
}
