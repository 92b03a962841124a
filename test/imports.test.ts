// ESLint holds imports to one direction between the layers. This looks at the files within them.
import path from "node:path";
import { readFiles, ROOT } from "./support/project";

/** A type holds other types, so the emitters that read one from JSON call each other. */
const RECURSIVE = /^engine\/emit\/types\/read\b/;

/** What each source file imports, apart from `import type`. */
function importsIn(name) {
  const files = Object.entries(readFiles(path.join(ROOT, "packages", name, "src")));
  const specifiers = (text) =>
    Array.from(text.matchAll(/^(?:import|export) (?!type )[^;]*?from "([^"]+)"/gm), (m) => m[1]);
  return new Map(files.map(([file, text]) => [file, specifiers(text)]));
}

test.each(["runtime", "transformer"])("no file of the %s imports itself through others", (name) => {
  const imports = importsIn(name);
  const filesImportedBy = (file) =>
    imports
      .get(file)
      .filter((specifier) => specifier.startsWith("."))
      .map((specifier) => path.posix.join(file, "..", specifier.replace(/js$/, "ts")));
  const isInCycle = (file) => {
    const reached = new Set(filesImportedBy(file));
    for (const each of reached) for (const next of filesImportedBy(each)) reached.add(next);
    return reached.has(file);
  };
  expect([...imports.keys()].filter((file) => !RECURSIVE.test(file) && isInCycle(file))).toEqual([]);
});

test("the transformer uses each of its dependencies", () => {
  const { dependencies } = require("../packages/transformer/package.json");
  const packages = [...importsIn("transformer").values()].flat().map((each) => /^(@[^/]+\/)?[^/]+/.exec(each)[0]);
  expect(packages).toEqual(expect.arrayContaining(Object.keys(dependencies)));
});
