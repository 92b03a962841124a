// The size of what is generated, and of what a bundle takes from the runtime.
import fs from "node:fs";
import path from "node:path";
import { bundle, OURS, PEERS } from "../bundles.mjs";
import { compileSubjects } from "../compile.mjs";
import { makeProject, MODEL_COUNT, modelFiles } from "../projects.mjs";
import { result } from "../report.mjs";
import { COMMAND, figure, node, table } from "../tools.mjs";

const POINT = `import { define } from "@attrs-ts/runtime";

@define
export class Point {
  x: number;
  y = 0;
}
`;

function bytesForModel(style) {
  const directory = makeProject(modelFiles(style), { typescript: 7, plugin: style === "annotated" });
  node([COMMAND, "build"], directory);
  const out = path.join(directory, "out");
  const scripts = fs.readdirSync(out).filter((name) => name.endsWith(".js"));
  return scripts.reduce((sum, name) => sum + fs.statSync(path.join(out, name)).size, 0) / MODEL_COUNT;
}

function expandedLines() {
  const directory = makeProject({ "src/point.ts": POINT }, { typescript: 6, plugin: true });
  return node([COMMAND, "expand", "src/point.ts"], directory)
    .split("\n")
    .filter((line) => line.trim()).length;
}

const minified = (module) => bundle(`export * from "./dist/esm/${module}.js";`).minified;

const rows = [
  {
    id: "size/model",
    measure: "bytes of JavaScript for a model",
    take: () => bytesForModel("annotated"),
    count: true,
    limit: 4750,
    aim: 3500,
  },
  {
    id: "size/expand",
    measure: "lines that `expand` prints for `Point { x; y = 0 }`, apart from blank ones",
    take: expandedLines,
    count: true,
    limit: 65,
    aim: 45,
  },
  {
    id: "size/bundle",
    measure: "bundle: five fields, one a list, with `structure`, bytes gzipped",
    modules: ["attrs/bundled"],
    take: () => bundle(OURS).gzipped,
    count: true,
    limit: 4000,
    aim: 2000,
  },
  {
    id: "size/unused",
    measure: "bundle: bytes added by classes that nothing uses",
    modules: ["attrs/bundled", "attrs/unused"],
    take: () => bundle(`${OURS} import "./dist/esm/attrs/unused.js";`).minified - bundle(OURS).minified,
    count: true,
    limit: 0,
  },
  {
    id: "size/webhooks",
    measure: "bundle: webhook types with `structure` ÷ typia's validators, minified",
    modules: ["attrs/webhooks", "others/typia-validators"],
    take: () => minified("attrs/webhooks") / minified("others/typia-validators"),
    limit: 0.5,
  },
];

function peersTables() {
  const models = Object.entries({ "plain classes": "plain", "zod schemas": "zod" });
  const bundles = Object.entries({ "attrs-ts": OURS, ...PEERS }).map(([name, text]) => [name, bundle(text).gzipped]);
  return [
    table(
      ["a model as", "bytes"],
      models.map(([name, style]) => [name, figure(bytesForModel(style))]),
    ),
    table(
      ["bundle of five fields", "bytes gzipped"],
      bundles.sort(([, a], [, b]) => a - b).map(([name, bytes]) => [name, figure(bytes)]),
    ),
  ];
}

async function run(chosen, { quick, whole }) {
  await compileSubjects(chosen.flatMap(({ modules = [] }) => modules));
  const results = [];
  for (const row of chosen) results.push(result(row, await row.take()));
  return { results, tables: whole && !quick ? peersTables() : [] };
}

export const size = { rows, run };
