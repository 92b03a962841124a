// Builds a program with a stored release or with today's packages, and loads the output on either runtime.
import { execFile, execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { link } from "../support/link";
import { packedPackage } from "../support/packed";
import { makeProject, readFiles, ROOT, temporaryDirectory, writeFiles } from "../support/project";

export type Release = "0.1.1" | "today";

/** "5.9", "6.0" or "7". */
const COMPILER = process.env.RELEASES_COMPILER ?? "7";

let unpacked: string | undefined;

function unpackStored() {
  const directory = temporaryDirectory();
  for (const name of ["runtime", "transformer"]) {
    const folder = path.join(directory, "node_modules/@attrs-ts", name);
    fs.mkdirSync(folder, { recursive: true });
    const tarball = path.join(ROOT, `fixtures/stored/release-0.1.1/attrs-ts-${name}-0.1.1.tgz`);
    execFileSync("tar", ["-xzf", tarball, "--strip-components=1", "-C", folder]);
    const { dependencies = {} } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
    for (const each of Object.keys(dependencies))
      link(directory, each, path.join(ROOT, "packages", name, "node_modules", each));
  }
  return directory;
}

function packageOf(release: Release, name: string) {
  if (release === "today") return packedPackage(name);
  unpacked ??= unpackStored();
  return path.join(unpacked, "node_modules/@attrs-ts", name);
}

/** The CommonJS and declaration files that a release makes of a project's files, by their paths below out/. */
export async function build(release: Release, files, options = {}): Promise<Record<string, string>> {
  const { directory } = makeProject(files, { compiler: COMPILER, options: { lib: ["ES2023", "DOM"], ...options } });
  for (const name of ["runtime", "transformer"]) {
    fs.unlinkSync(path.join(directory, "node_modules/@attrs-ts", name));
    link(directory, `@attrs-ts/${name}`, packageOf(release, name));
  }
  const command = ["node_modules/@attrs-ts/transformer/dist/cli/main.js", "build", "--pretty", "false"];
  // Only the exit code counts, since a later release may warn about what 0.1.1 took without a word.
  await promisify(execFile)(process.execPath, command, { cwd: directory, maxBuffer: 1 << 28 }).catch((failure) => {
    throw new Error(`${release} does not build this:\n${withSourceLines(failure.stdout + failure.stderr, files)}`);
  });
  return readFiles(path.join(directory, "out"));
}

/** The project is gone by the time that someone reads the failure, so each error gets its line of source. */
function withSourceLines(output: string, files) {
  const quoted = output.replace(
    /^(src\/[^(]+)\((\d+),.*/gm,
    (error, file, line) => `${error}\n> ${files[file]?.split("\n")[line - 1].trim()}`,
  );
  return quoted.slice(0, 8000);
}

/**
 * Writes compiled files to a new folder, and gives the exports of its index.js. `runtimes` names the release of the
 * runtime that is installed in each folder, with "." for the root.
 */
export function load(files, runtimes: Record<string, Release>) {
  const directory = temporaryDirectory();
  writeFiles(directory, { "package.json": { type: "commonjs" }, ...files });
  for (const [folder, release] of Object.entries(runtimes))
    link(path.join(directory, folder), "@attrs-ts/runtime", packageOf(release, "runtime"));
  return { ...require(path.join(directory, "index.js")) };
}
