import { createRequire } from "node:module";
import path from "node:path";
import { UserError } from "./user-error.js";
import { VERSION } from "./version.js";

/** The project's own TypeScript. 5.9 and 6 are `classic`; 7 is `native` and has another API. */
export interface InstalledCompiler {
  readonly kind: "classic" | "native";
  readonly version: string;
  /** Loads a module as the project would: `typescript`, or one of its subpaths. */
  readonly require: NodeJS.Require;
}

// Without `@latest`, npm stays within the range that package.json already has.
const ADVICE = "attrs-ts supports TypeScript 5.9, 6 and 7 (from 7.1): run `npm install -D typescript@latest`.";

/** The last minor version of each major one that the tests run on. */
const NEWEST_TESTED: Readonly<Record<number, number>> = { 5: 9, 6: 0, 7: 1 };

const warnedOf = new Set<string>();

/** The compiler's API changes between minor versions, so a failure on a new one needs this hint. */
function warnOfUntested(version: string, tested: string): void {
  if (warnedOf.has(version)) return;
  warnedOf.add(version);
  process.emitWarning(
    `TypeScript ${version} is newer than any that attrs-ts ${VERSION} was tested with. ` +
      `If something fails, update attrs-ts or run \`npm install -D typescript@~${tested}\`.`,
    { type: "attrs-ts", code: "ATTRS_TS_UNTESTED_TYPESCRIPT" },
  );
}

export function kindOfVersion(version: string): InstalledCompiler["kind"] {
  const [major, minor] = version.split(".").map(Number);
  if (major > 7) {
    throw new UserError(
      `This project has TypeScript ${version}, which attrs-ts ${VERSION} does not know. ` +
        "Update attrs-ts, or run `npm install -D typescript@7`.",
    );
  }
  const isSupported = (major === 5 && minor >= 9) || major === 6 || (major === 7 && minor >= 1);
  if (!isSupported) throw new UserError(`This project has TypeScript ${version}. ${ADVICE}`);
  if (minor > NEWEST_TESTED[major]) warnOfUntested(version, `${major}.${NEWEST_TESTED[major]}`);
  return major === 7 ? "native" : "classic";
}

/** The script behind the `tsc` command. */
export function launcherOf({ require }: InstalledCompiler): string {
  return path.join(path.dirname(require.resolve("typescript/package.json")), "bin/tsc");
}

export function findCompiler(directory: string): InstalledCompiler {
  const require = createRequire(path.join(path.resolve(directory), "package.json"));
  let manifest: string;
  try {
    manifest = require.resolve("typescript/package.json");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    throw new UserError(`TypeScript is not installed in ${directory}. ${ADVICE}`);
  }
  const { version } = require(manifest) as { version: string };
  return { kind: kindOfVersion(version), version, require };
}
