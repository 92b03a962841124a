import { createRequire } from "node:module";
import path from "node:path";
import { UserError } from "./user-error.js";

/** The project's own TypeScript. 5.9 and 6 are `classic`; 7 is `native` and has another API. */
export interface InstalledCompiler {
  readonly kind: "classic" | "native";
  readonly version: string;
  /** Loads a module as the project would: `typescript`, or one of its subpaths. */
  readonly require: NodeJS.Require;
}

// Without `@latest`, npm stays within the range that package.json already has.
const ADVICE = "attrs-ts supports TypeScript 5.9, 6 and 7 (from 7.1): run `npm install -D typescript@latest`.";

export function kindOfVersion(version: string): InstalledCompiler["kind"] {
  const [major, minor] = version.split(".").map(Number);
  if ((major === 5 && minor >= 9) || major === 6) return "classic";
  if (major === 7 && minor >= 1) return "native";
  throw new UserError(`This project has TypeScript ${version}. ${ADVICE}`);
}

/** The script behind the `tsc` command. */
export function launcherOf({ require }: InstalledCompiler): string {
  return path.join(path.dirname(require.resolve("typescript/package.json")), "bin/tsc");
}

export function findCompiler(directory: string): InstalledCompiler {
  const require = createRequire(path.join(path.resolve(directory), "package.json"));
  let version: string;
  try {
    ({ version } = require("typescript/package.json") as { version: string });
  } catch {
    throw new UserError(`TypeScript is not installed in ${directory}. ${ADVICE}`);
  }
  return { kind: kindOfVersion(version), version, require };
}
