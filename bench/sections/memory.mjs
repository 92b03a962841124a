import { compileSubjects } from "../compile.mjs";
import { worseResult } from "../report.mjs";
import { forEachFormat, node } from "../tools.mjs";

const bytesFor = (subject, format) => Number(node(["--expose-gc", "dist/esm/memory.js", subject, format]));

export const memory = {
  rows: [{ id: "memory/flat", measure: "memory for a million instances ÷ by hand", limit: 1.05, aim: 1 }],
  async run([row]) {
    await compileSubjects(["attrs/attrs-ts", "others/by-hand"]);
    const ratios = await forEachFormat((format) => ({
      value: bytesFor("attrs/attrs-ts", format) / bytesFor("others/by-hand", format),
    }));
    return { results: [worseResult(row, ratios)] };
  },
};
