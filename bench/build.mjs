import fs from "node:fs";
import path from "node:path";
import { COMMAND, makeProject } from "./build-projects.mjs";
import { keystroke, watchRebuild } from "./build-sessions.mjs";
import { figure, median, node, table, target, targets } from "./tools.mjs";

const RUNS = 3;
const TSPC = ["node_modules/ts-patch/bin/tspc.js"];
const TSC = ["node_modules/typescript/bin/tsc"];
const PRINT_PEAK = 'data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))';

function buildOnce([directory, command]) {
  fs.rmSync(path.join(directory, "out"), { recursive: true, force: true });
  const start = performance.now();
  const kilobytes = Number(node(["--import", PRINT_PEAK, ...command], directory));
  return { time: performance.now() - start, memory: kilobytes / 1024 };
}

/** The medians of two builds that take turns. */
function compare(ours, theirs) {
  const runs = Array.from({ length: RUNS }, () => [ours, theirs].map(buildOnce));
  const [a, b] = [0, 1].map((side) => ({
    time: median(runs.map((run) => run[side].time)),
    memory: median(runs.map((run) => run[side].memory)),
  }));
  return { ours: a, theirs: b, time: a.time / b.time, memory: a.memory / b.memory };
}

export async function builds() {
  const pair = (classes, compiler) => [
    makeProject({ classes, sources: "annotated", plugin: true, compiler }),
    makeProject({ classes, sources: "expanded", plugin: false, compiler }),
  ];
  const classic = [200, 2000].map((classes) => pair(classes));
  const [small, large] = classic.map(([annotated, expanded]) => compare([annotated, TSPC], [expanded, TSPC]));
  const [nativeSmall, nativeLarge] = [200, 2000]
    .map((classes) => pair(classes, "ts-7"))
    .map(([annotated, expanded]) => compare([annotated, [COMMAND, "build"]], [expanded, TSC]));
  const plain = compare(
    ...[true, false].map((plugin) => [makeProject({ classes: 2000, sources: "plain", plugin }), TSPC]),
  );
  const session = async (measure) => ({
    ours: { time: await measure(classic[0][0]) },
    theirs: { time: await measure(classic[0][1]) },
  });
  const [watch, editor] = [await session(watchRebuild), await session(keystroke)];

  const rows = {
    "TypeScript 6, 200 classes": small,
    "TypeScript 6, 2,000 classes": large,
    "TypeScript 7, 200 classes": nativeSmall,
    "TypeScript 7, 2,000 classes": nativeLarge,
  };
  const times = {
    ...rows,
    "2,000 classes, none annotated": plain,
    "watch rebuild, 200 classes": watch,
    "editor diagnostics, 200 classes": editor,
  };
  const text = [
    targets([
      ...Object.entries(rows).map(([name, { time }]) =>
        target(`time ÷ expanded beforehand, ${name}`, time, name.includes("7") ? 2.5 : 1.5),
      ),
      target("peak memory ÷ expanded beforehand, TypeScript 6, 200 classes", small.memory, 1.5),
      target("peak memory ÷ expanded beforehand, TypeScript 6, 2,000 classes", large.memory, 1.5),
      target("time with no annotated class ÷ without the plugin", plain.time, 1.1),
      target("peak memory with no annotated class ÷ without the plugin", plain.memory, 1.1),
      target("time for 2,000 classes ÷ for 200, TypeScript 6", large.ours.time / small.ours.time, 12),
      target("time for 2,000 classes ÷ for 200, TypeScript 7", nativeLarge.ours.time / nativeSmall.ours.time, 12),
      target("watch rebuild ÷ expanded beforehand", watch.ours.time / watch.theirs.time, 1.5),
      target("editor diagnostics after a keystroke ÷ expanded beforehand", editor.ours.time / editor.theirs.time, 1.5),
    ]),
    table(
      ["ms", "with attrs-ts", "without"],
      Object.entries(times).map(([name, { ours, theirs }]) => [name, figure(ours.time), figure(theirs.time)]),
    ),
  ].join("\n\n");
  return { text };
}
