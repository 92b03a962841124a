import fs from "node:fs";
import path from "node:path";
import type { API } from "typescript-7/sync";
import type { BuildRequest } from "../request.js";
import { compilerPath, isFile } from "../../project/paths.js";
import { pluginOptionsOf } from "../../project/plugin-entry.js";
import { nearestConfigFile } from "../../project/config-files.js";
import { noConfigFile } from "../../project/user-error.js";
import { QUERIES, readConfig, type Config, type Options } from "../../project/native/config.js";
import { configFileAt, inBuildOrder } from "../../project/native/references.js";

/** What tsc's flags ask for. */
export interface CommandLine {
  readonly options: Options;
  readonly buildMode: boolean;
  readonly force: boolean;
  readonly verbose: boolean;
  readonly stopOnErrors: boolean;
  /** Reads the projects from disk, each after those that it needs. */
  readProjects(): Config[];
}

/** The compiler options that build mode takes. */
const BUILD_MODE_OPTIONS = new Set(
  `assumeChangesOnlyAffectDirectDependencies checkers declaration declarationMap deduplicatePackages diagnostics
  emitDeclarationOnly explainFiles extendedDiagnostics generateCpuProfile generateTrace incremental inlineSourceMap
  listEmittedFiles listFiles locale noCheck noEmit pprofDir preserveWatchOutput pretty quiet runExternalCode
  singleThreaded sourceMap traceResolution watch`.split(/\s+/),
);

/** The flags that only build mode has, which the compiler's API does not parse. */
function takeBuildFlags(args: readonly string[]): { flags: Set<string>; rest: string[] } {
  const [flags, rest] = [new Set<string>(), new Array<string>()];
  for (let index = 0; index < args.length; index++) {
    const name = /^--?(v|verbose|d|dry|f|force|clean|builders|stopBuildOnErrors)$/i
      .exec(args[index])?.[1]
      .toLowerCase();
    const value = name && (name === "builders" || /^(true|false)$/.test(args[index + 1])) ? args[++index] : undefined;
    if (!name) rest.push(args[index]);
    else if (value !== "false") flags.add({ v: "verbose", d: "dry", f: "force" }[name] ?? name);
  }
  return { flags, rest };
}

function findProject(cwd: string, given: string | undefined): string {
  if (given === undefined) {
    const nearest = nearestConfigFile(cwd);
    if (nearest) return nearest;
    throw noConfigFile(cwd);
  }
  return fs.existsSync(given) && !isFile(given) ? path.join(given, "tsconfig.json") : given;
}

/** `undefined` if there is nothing to compile: tsc itself then gives the answer, or the error. */
export function readCommandLine(api: API, { args, noEmit, cwd }: BuildRequest): CommandLine | undefined {
  const buildMode = /^--?(b|build)$/i.test(args[0] ?? "");
  const { flags, rest } = buildMode ? takeBuildFlags(args.slice(1)) : { flags: new Set<string>(), rest: args };
  const parsed = api.parseCommandLine(rest);
  const written = Object.entries(parsed.raw ?? {});
  if (parsed.errors.length > 0 || QUERIES.some((name) => (parsed.options as Options)[name])) return undefined;
  if (flags.has("clean") || flags.has("dry")) return undefined;
  if (buildMode && written.some(([name]) => !BUILD_MODE_OPTIONS.has(name))) return undefined;

  const unset = Object.fromEntries(written.filter(([, value]) => value === null).map(([name]) => [name, undefined]));
  const options: Options = { ...parsed.options, ...unset, ...(noEmit && { noEmit }) };
  const common = {
    options,
    buildMode,
    force: flags.has("force"),
    verbose: flags.has("verbose"),
    stopOnErrors: flags.has("stopbuildonerrors"),
  };

  if (!buildMode && parsed.fileNames.length > 0) {
    if (options.project ?? (!options.ignoreConfig && nearestConfigFile(cwd))) return undefined;
    const plugin = pluginOptionsOf(undefined);
    const config = { ...parsed, options, plugin, configFile: undefined, configFiles: [], includedFolders: [] };
    return { ...common, readProjects: () => [config] };
  }
  const named = parsed.fileNames.length > 0 ? parsed.fileNames : [cwd];
  const roots = buildMode ? named.map(configFileAt) : [findProject(cwd, options.project)].map(compilerPath);
  if (!roots.every(isFile)) return undefined;
  // Outside build mode, an option such as `--outDir` is meant for the one project that was named.
  const inherited = buildMode ? options : options.noEmit ? { noEmit: true } : {};
  const read = (configFile: string): Config =>
    readConfig(api, configFile, roots.includes(configFile) ? options : inherited);
  return { ...common, readProjects: () => inBuildOrder(roots.map(read), read) };
}
