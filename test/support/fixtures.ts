import path from "node:path";
import { makeProject, readFiles, ROOT } from "./project";

const sources = readFiles(path.join(ROOT, "fixtures/run"));

/** The programs under fixtures/run: each `group/name.ts`, and each `group/name/main.ts` with the files beside it. */
export const FIXTURES = Object.keys(sources).filter((name) => /^[^/]+\/([^/]+|[^/]+\/main)\.ts$/.test(name));

const PACKAGES = [
  "@js-temporal/polyfill",
  "@types/big.js",
  "@types/node",
  "ajv",
  "big.js",
  "dayjs",
  "decimal.js",
  "immer",
  "immutable",
  "mobx",
  "pino",
  "temporal-polyfill",
  "valibot",
  "vue",
  "yaml",
  "zod",
];

/** Runs each program in turn, and prints how each ended. */
const RUNNER = `
(async () => {
  const results = {};
  for (const name of process.argv.slice(2)) {
    results[name] = await import("./out/" + name.replace(/ts$/, "js")).then(() => "ok", (error) => String(error?.stack ?? error));
  }
  require("node:fs").writeFileSync("results.json", JSON.stringify(results));
})();
`;

/** All the fixtures as one project. */
export function makeFixtureProject(settings = {}) {
  const files = Object.fromEntries(Object.entries(sources).map(([name, text]) => [`src/${name}`, text]));
  return makeProject({ ...files, "run.cjs": RUNNER }, { type: "module", packages: PACKAGES, ...settings });
}

/** For a project that has been built: "ok" or the error, by fixture. */
export function runFixtures(project) {
  const { status, output } = project.node("run.cjs", ...FIXTURES);
  if (status !== 0) throw new Error(output);
  return JSON.parse(project.read("results.json"));
}

export const ALL_OK = Object.fromEntries(FIXTURES.map((name) => [name, "ok"]));
