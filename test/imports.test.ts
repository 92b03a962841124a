// ESLint holds imports to one direction between the layers. This looks at the files within them.
import path from "node:path";
import { readFiles, ROOT } from "./support/project";

/** The runtime's folders, lowest first. A file imports only from its own folder and those before it. */
const FLOORS =
  "types errors declare describe check formats compare print rules construct json forms schemas patch plain nest".split(
    " ",
  );

/** What each source file imports. */
function importsIn(name, { types }) {
  const files = Object.entries(readFiles(path.join(ROOT, "packages", name, "src")));
  const specifiers = (text) =>
    Array.from(text.matchAll(/^(?:import|export) (type )?[^;]*?from "([^"]+)"/gm))
      .filter(([, typeOnly]) => types || !typeOnly)
      .map((match) => match[2]);
  return new Map(files.map(([file, text]) => [file, specifiers(text)]));
}

function filesImportedBy(imports, file) {
  return imports
    .get(file)
    .filter((specifier) => specifier.startsWith("."))
    .map((specifier) => path.posix.join(file, "..", specifier.replace(/js$/, "ts")));
}

test.each([
  ["runtime", true],
  ["transformer", false],
])("no file of the %s imports itself through others", (name, types) => {
  const imports = importsIn(name, { types });
  const isInCycle = (file) => {
    const reached = new Set(filesImportedBy(imports, file));
    for (const each of reached) for (const next of filesImportedBy(imports, each)) reached.add(next);
    return reached.has(file);
  };
  expect([...imports.keys()].filter(isInCycle)).toEqual([]);
});

test("the runtime's imports, of types too, run down its floors", () => {
  const imports = importsIn("runtime", { types: true });
  // What only 0.1's output calls stands above the floors, and the entry points above that.
  const floorOf = (file) => [...FLOORS, "compat", "."].indexOf(file.includes("/") ? file.split("/")[0] : ".");
  const isAllowed = (file, imported) =>
    imported.startsWith("compat/") && !file.startsWith("compat/")
      ? file === "internal.ts"
      : floorOf(imported) <= floorOf(file);
  const files = [...imports.keys()];
  expect(files.filter((file) => floorOf(file) < 0)).toEqual([]);
  const upwards = files.flatMap((file) =>
    filesImportedBy(imports, file)
      .filter((imported) => !isAllowed(file, imported))
      .map((imported) => `${file} imports ${imported}`),
  );
  expect(upwards).toEqual([]);
});

test("the transformer uses each of its dependencies", () => {
  const { dependencies } = require("../packages/transformer/package.json");
  const packages = [...importsIn("transformer", { types: false }).values()]
    .flat()
    .map((each) => /^(@[^/]+\/)?[^/]+/.exec(each)[0]);
  expect(packages).toEqual(expect.arrayContaining(Object.keys(dependencies)));
});
