import fs from "node:fs";
import path from "node:path";
import { parse } from "jsonc-parser";
import type { InstalledCompiler } from "../../project/compiler.js";
import { isFile } from "../../project/paths.js";

/** What `init` knows of the project that it sets up. */
export interface Situation {
  /** The folder of the tsconfig. */
  readonly directory: string;
  readonly compiler: InstalledCompiler;
  /** The names that the two packages are installed under. */
  readonly plugin: string;
  readonly runtime: string;
  /** ` -p PATH` if `init` was given one, for the commands that it suggests. */
  readonly projectFlag: string;
  /** The dependencies and dev dependencies in package.json. */
  readonly packages: ReadonlySet<string>;
  readonly scripts: Readonly<Record<string, unknown>>;
  /** The names of the folder's files and folders. */
  readonly fileNames: readonly string[];
}

type Manifest = Partial<Record<"scripts" | "dependencies" | "devDependencies", Record<string, unknown>>>;

/** It serves only for advice, so one that is missing or damaged stops nothing. */
function readManifest(directory: string): Manifest {
  const fileName = path.join(directory, "package.json");
  return (fs.existsSync(fileName) && (parse(fs.readFileSync(fileName, "utf8")) as Manifest | undefined)) || {};
}

export function readSituation(
  directory: string,
  compiler: InstalledCompiler,
  plugin: string,
  project: string | undefined,
): Situation {
  const { scripts, dependencies, devDependencies } = readManifest(directory);
  return {
    directory,
    compiler,
    plugin,
    runtime: plugin.startsWith("@") ? "@attrs-ts/runtime" : "attrs-ts",
    projectFlag: project === undefined ? "" : ` -p ${project}`,
    packages: new Set(Object.keys({ ...dependencies, ...devDependencies })),
    scripts: scripts ?? {},
    fileNames: fs.readdirSync(directory),
  };
}

/** The names of the scripts in package.json that run a command, such as `tsc` or `bun build`. */
export function scriptsRunning({ scripts }: Situation, command: string): string[] {
  const runs = (line: unknown): boolean => ` ${String(line).replace(/[\s&;|]+/g, " ")} `.includes(` ${command} `);
  return Object.keys(scripts).filter((name) => runs(scripts[name]));
}

/** The file in the project's folder that has this name, with any extension: `vite.config` finds `vite.config.ts`. */
export function findFile({ fileNames }: Situation, stem: string): string | undefined {
  return fileNames.find((name) => name === stem || path.parse(name).name === stem);
}

/** Whether a file in the project's folder holds a text. */
export function mentions({ directory }: Situation, name: string | undefined, text: string): boolean {
  const fileName = name && path.join(directory, name);
  return !!fileName && isFile(fileName) && fs.readFileSync(fileName, "utf8").includes(text);
}
