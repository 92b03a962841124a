// The time for 2,000 elements divided by the time for 200.
import { compileSubjects } from "../compile.mjs";
import { worseResult } from "../report.mjs";
import { effort, forEachFormat, median, node } from "../tools.mjs";

/** By their names in src/attrs/scaling.ts. */
const MEASURES = {
  "structure/array": "`structure`, array",
  "structure/set": "`structure`, Set",
  "structure/map": "`structure`, Map",
  "refuse/every": "`tryStructure`, every element wrong",
  "refuse/last": "`tryStructure`, last element wrong",
  "patch/map": "`patch`, entries of a Map changed, removed and added",
  "fromForm/rows": "`fromForm`, rows with a checkbox that is not ticked",
  "fromForm/repeated": "`fromForm`, one name repeated",
  "equals/array": "`equals`, array",
  "equals/set": "`equals`, Set in reverse order",
  "equals/map": "`equals`, Map in reverse order",
  "hashCode/set": "`hashCode`, Set",
  "unstructure/array": "`unstructure`, array",
  ValueMap: "`ValueMap`, set and get",
};

export const scaling = {
  rows: Object.entries(MEASURES).map(([name, measure]) => ({
    id: `scaling/${name}`,
    name,
    measure,
    limit: 12,
    aim: 10,
  })),
  async run(rows, { quick }) {
    await compileSubjects(["attrs/scaling", "scaling"]);
    const { processes, turns } = effort(quick);
    const names = rows.map(({ name }) => name);
    const runs = await forEachFormat((format) =>
      Array.from({ length: processes }, () => JSON.parse(node(["dist/esm/scaling.js", format, turns, ...names]))),
    );
    const results = [];
    for (const [index, row] of rows.entries()) {
      const ratios = await forEachFormat((format) => ({ value: median(runs[format].map((run) => run[index])) }));
      results.push(worseResult(row, ratios));
    }
    return { results };
  },
};
