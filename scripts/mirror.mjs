// npm installs only the root of a git repository, so the root package is both packages in one. This script writes
// the fields of package.json that follow from theirs; with --print it prints the result instead.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "./pnpm.mjs";

const read = (folder) => JSON.parse(readFileSync(path.join(root, folder, "package.json"), "utf8"));

/** A package's manifest with every path in it made relative to the root. */
function seenFromRoot(folder) {
  return JSON.parse(JSON.stringify(read(folder)).replaceAll('"./dist/', `"./${folder}/dist/`));
}

function mapKeys(object, rename) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [rename(key), value]));
}

const folders = ["packages/runtime", "packages/transformer"];
const [runtime, transformer] = folders.map(seenFromRoot);
delete transformer.exports["./package.json"];

const mirrored = {
  version: runtime.version,
  main: runtime.main,
  module: runtime.module,
  types: runtime.types,
  bin: transformer.bin,
  exports: { ...runtime.exports, ...mapKeys(transformer.exports, (key) => key.replace(".", "./transformer")) },
  typesVersions: {
    "*": {
      ...runtime.typesVersions["*"],
      transformer: [transformer.types],
      ...mapKeys(transformer.typesVersions["*"], (key) => `transformer/${key}`),
    },
  },
  // Each package.json says which kind of module the files beside it are. `transformer` is for tsserver.
  files: [
    ...folders.flatMap((folder) => [`${folder}/dist`, `${folder}/package.json`]),
    "packages/transformer/tsdk",
    "transformer",
  ],
  peerDependencies: { ...runtime.peerDependencies, ...transformer.peerDependencies },
  peerDependenciesMeta: runtime.peerDependenciesMeta,
  dependencies: transformer.dependencies,
  // What `prepare` needs. The other tools are in pnpm-workspace.yaml, which says why.
  devDependencies: { "@types/node": transformer.devDependencies["@types/node"], ...runtime.devDependencies },
};

const text = `${JSON.stringify({ ...read("."), ...mirrored }, null, 2)}\n`;
if (process.argv.includes("--print")) process.stdout.write(text);
else writeFileSync(path.join(root, "package.json"), text);
