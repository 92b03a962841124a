// Compiled code outlives the release that wrote it, so no export may go. UPDATE=1 records the ones that were added.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { ROOT } from "../support/project";

const FILE = path.join(ROOT, "fixtures/stored/exports.json");
const RUNTIME = path.join(ROOT, "packages/runtime");

const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));

const entries = Object.keys(readJson(path.join(RUNTIME, "package.json")).exports).filter(
  (key) => !key.endsWith(".json"),
);
const sourceOf = (entry) => path.join(RUNTIME, "src", `${entry === "." ? "index" : entry}.ts`);

/** Types count too: declarations and expanded code name them. */
function currentExports() {
  const program = ts.createProgram(entries.map(sourceOf), { module: ts.ModuleKind.Preserve, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const namesOf = (entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry))!)!);
  return Object.fromEntries(
    entries.map((entry) => [
      entry,
      namesOf(entry)
        .map(({ name }) => name)
        .sort(),
    ]),
  );
}

const current = currentExports();

const absent = (names: Record<string, string[]>, from) =>
  Object.entries(names).flatMap(([entry, list]) =>
    list.filter((name) => !from[entry]?.includes(name)).map((name) => `${entry} ${name}`),
  );

test("no export has been removed, and each new one is recorded", () => {
  expect(absent(readJson(FILE), current)).toEqual([]);
  if (process.env.UPDATE) fs.writeFileSync(FILE, `${JSON.stringify(current, null, 2)}\n`);
  expect(absent(current, readJson(FILE))).toEqual([]);
});

test("the reference names every public export", () => {
  const reference = fs.readFileSync(path.join(ROOT, "docs/reference.md"), "utf8");
  const { "./internal": _, ...published } = current;
  const names = Object.values(published).flat();
  expect(names.filter((name) => !new RegExp(`\`@?${name}\\b`).test(reference))).toEqual([]);
});
