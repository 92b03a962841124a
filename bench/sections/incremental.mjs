// Builds of 500 models on TypeScript 7 that go on from an earlier one.
import fs from "node:fs";
import path from "node:path";
import { makeProject, modelFiles } from "../projects.mjs";
import { result } from "../report.mjs";
import { COMMAND, figure, node, table } from "../tools.mjs";

const [TURNS, QUICK_TURNS] = [5, 2];

/** Six other files import this one, directly or not. */
const EDITED = "file24";

/** Each build, with what is done before it. They run in this order. */
const BUILDS = {
  full(directory) {
    for (const name of ["out", "tsconfig.tsbuildinfo"])
      fs.rmSync(path.join(directory, name), { recursive: true, force: true });
  },
  "nothing changed"() {},
  "one file changed"(directory, turn) {
    const fileName = path.join(directory, `src/${EDITED}.ts`);
    fs.writeFileSync(fileName, fs.readFileSync(fileName, "utf8").replace(/"on\d*"/, `"on${turn}"`));
  },
};

const row = (id, build, limit) => ({
  id: `incremental/${id}`,
  measure: `TypeScript 7, ${build} ÷ a full build`,
  build,
  limit,
});

const rows = [row("unchanged", "nothing changed", 0.25), row("edited", "one file changed", 0.4)];

function run(chosen, { quick }) {
  const directory = makeProject(modelFiles("annotated"), { typescript: 7, plugin: true });
  const best = Object.fromEntries(Object.keys(BUILDS).map((name) => [name, Infinity]));
  for (let turn = 0; turn < (quick ? QUICK_TURNS : TURNS); turn++) {
    for (const [name, prepare] of Object.entries(BUILDS)) {
      prepare(directory, turn);
      const start = performance.now();
      node([COMMAND, "build", "--incremental"], directory);
      best[name] = Math.min(best[name], performance.now() - start);
    }
    if (!fs.readFileSync(path.join(directory, `out/${EDITED}.js`), "utf8").includes(`"on${turn}"`))
      throw new Error("The edit did not reach the output");
  }
  const lines = Object.entries(best).map(([name, time]) => [name, figure(time)]);
  return {
    results: chosen.map((each) => result(each, best[each.build] / best.full)),
    tables: [table(["500 models, with `incremental`", "milliseconds"], lines)],
  };
}

export const incremental = { rows, run };
