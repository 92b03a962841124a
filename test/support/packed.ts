import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { link } from "./link";

export const ROOT = path.resolve(__dirname, "../..");

/** Packs what is built, and never builds: other test files are running from it. */
function packInto(directory) {
  const run = (command, ...args) => execFileSync(command, args, { cwd: directory, encoding: "utf8" });
  const names = ["runtime", "transformer"];
  const sources = names.map((name) => path.join(ROOT, "packages", name));
  const tarballs = run("npm", "pack", "--ignore-scripts", "--silent", ...sources)
    .trim()
    .split("\n");
  names.forEach((name, index) => {
    const unpacked = path.join(directory, "node_modules/@attrs-ts", name);
    fs.mkdirSync(unpacked, { recursive: true });
    fs.renameSync(path.join(directory, tarballs[index]), path.join(directory, `${name}.tgz`));
    run("tar", "-xzf", `${name}.tgz`, "--strip-components=1", "-C", unpacked);
    // Only what the package declares can be loaded from it.
    const { dependencies = {} } = JSON.parse(fs.readFileSync(path.join(unpacked, "package.json"), "utf8"));
    for (const each of Object.keys(dependencies))
      link(directory, each, path.join(sources[index], "node_modules", each));
  });
}

function packedDirectory() {
  const run = process.env.ATTRS_TS_TEST_RUN as string;
  const directory = path.join(run, "packed");
  if (!fs.existsSync(directory)) {
    const draft = fs.mkdtempSync(path.join(run, "draft-"));
    packInto(draft);
    try {
      fs.renameSync(draft, directory);
    } catch (error) {
      // Another worker may have finished first.
      if (!fs.existsSync(directory)) throw error;
    }
  }
  return directory;
}

/** The tarball of "runtime" or "transformer". Both are packed once in a Jest run. */
export function tarball(name) {
  return path.join(packedDirectory(), `${name}.tgz`);
}

/** The folder that holds that tarball's files, with the package's dependencies in reach. Do not write to it. */
export function packedPackage(name) {
  return path.join(packedDirectory(), "node_modules/@attrs-ts", name);
}
