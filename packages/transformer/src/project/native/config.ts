import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { parse } from "jsonc-parser";
import type { API, CompilerOptions, ParsedCommandLine } from "typescript-7/sync";
import type { PluginOptions } from "../../engine/index.js";
import { compilerPath } from "../paths.js";
import { pluginOptionsOf } from "../plugin-entry.js";
import { UserError } from "../user-error.js";

type Query = "all" | "help" | "init" | "listFilesOnly" | "showConfig" | "version";
type Reporting = "listEmittedFiles" | "listFiles" | "preserveWatchOutput" | "pretty" | "quiet" | "watch";

/** The compiler parses these too, though its type leaves them out. */
export type Options = CompilerOptions & Partial<Record<Query | Reporting | "ignoreConfig", boolean>>;

/** One project's settings. */
export interface Config extends ParsedCommandLine {
  readonly options: Options;
  readonly configFile: string | undefined;
  readonly plugin: PluginOptions;
  /** The tsconfig and those that it extends. */
  readonly configFiles: readonly string[];
  /** The folders below which a new file may be included. */
  readonly includedFolders: readonly string[];
}

/** A tsconfig as it is written. The compiler tells neither what one extends nor more of a plugin than its name. */
interface Written {
  readonly fileName: string;
  readonly json: {
    readonly extends?: unknown;
    readonly files?: unknown;
    readonly include?: unknown;
    readonly tsconfig?: unknown;
    readonly compilerOptions?: { readonly plugins?: unknown } | null;
  };
}

/** The options that bear on which files a tsconfig includes. */
const SELECTING_OPTIONS = ["allowJs", "checkJs", "declarationDir", "outDir", "resolveJsonModule"];

export function isFile(fileName: string): boolean {
  return fs.existsSync(fileName) && fs.statSync(fileName).isFile();
}

function readJson(fileName: string): Written["json"] {
  return parse(fs.readFileSync(fileName, "utf8").replace(/^\uFEFF/, ""), [], { allowTrailingComma: true }) ?? {};
}

function resolveExtended(specifier: string, from: string): string | undefined {
  const inFolder = (folder: string): string | undefined => {
    const base = path.resolve(folder, specifier);
    const entry = isFile(`${base}/package.json`) ? readJson(`${base}/package.json`).tsconfig : undefined;
    const named = typeof entry === "string" ? [path.resolve(base, entry)] : [];
    return [base, `${base}.json`, ...named, `${base}/tsconfig.json`].find(isFile);
  };
  if (/^\.\.?[\\/]/.test(specifier) || path.isAbsolute(specifier)) return inFolder(path.dirname(from));
  const require = createRequire(from);
  try {
    const exported = require.resolve(specifier);
    if (exported.endsWith(".json")) return exported;
  } catch {
    // A package of settings often has no entry point.
  }
  const found = (require.resolve.paths(specifier) ?? []).map(inFolder).find((each) => each !== undefined);
  return found && fs.realpathSync(found);
}

/** A tsconfig and all that it extends, each before those that it overrides. */
function readChain(fileName: string, seen: readonly string[] = []): Written[] {
  if (seen.includes(fileName)) return [];
  const json = readJson(fileName);
  const bases = [json.extends]
    .flat()
    .flatMap((each) => (typeof each === "string" && resolveExtended(each, fileName)) || []);
  return [{ fileName, json }, ...bases.reverse().flatMap((base) => readChain(compilerPath(base), [...seen, fileName]))];
}

function includedFolders(chain: readonly Written[]): string[] {
  const home = path.posix.dirname(chain[0].fileName);
  const owner = chain.find(({ json }) => Array.isArray(json.include));
  if (!owner) return chain.some(({ json }) => json.files) ? [] : [home];
  return (owner.json.include as unknown[])
    .map((pattern) =>
      String(pattern)
        .replace(/[^/]*[*?].*/, "")
        .replace("${configDir}", () => home),
    )
    .map((fixed) => compilerPath(path.resolve(path.dirname(owner.fileName), fixed)))
    .filter((each) => !isFile(each));
}

/** `overrides` are options of the command line; one that is `undefined` unsets the tsconfig's. */
export function readConfig(api: API, configFile: string, overrides: CompilerOptions = {}): Config {
  if (!isFile(configFile)) throw new UserError(`${path.normalize(configFile)} does not exist.`);
  const parsed = api.parseConfigFile(configFile);
  const chain = readChain(configFile);
  const plugins = chain.map(({ json }) => json.compilerOptions?.plugins).find((each) => each !== undefined);
  const selecting = Object.entries(overrides).filter(([name]) => SELECTING_OPTIONS.includes(name));
  const { json } = chain[0];
  const { fileNames } =
    selecting.length === 0
      ? parsed
      : api.parseJsonConfigFileContent(
          { ...json, compilerOptions: { ...json.compilerOptions, ...Object.fromEntries(selecting) } },
          { configFileName: configFile },
        );
  return {
    ...parsed,
    fileNames,
    options: { ...parsed.options, ...overrides },
    configFile,
    plugin: pluginOptionsOf(plugins),
    configFiles: chain.map(({ fileName }) => fileName),
    includedFolders: includedFolders(chain),
  };
}

/** The tsconfig that a reference, or an argument of `-b`, names. */
export function configFileAt(reference: string): string {
  return compilerPath(reference.endsWith(".json") ? reference : path.join(reference, "tsconfig.json"));
}

export function referencesOf({ projectReferences = [] }: Config): string[] {
  return projectReferences.map((each) => configFileAt(each.path));
}

/** These projects and all that they reference, each after those that it needs. */
export function inBuildOrder(roots: readonly Config[], read: (configFile: string) => Config): Config[] {
  const ordered = new Map<string | undefined, Config>();
  const visit = (config: Config, trail: readonly (string | undefined)[]): void => {
    if (ordered.has(config.configFile)) return;
    const through = [...trail, config.configFile];
    for (const { path: reference, circular } of config.projectReferences ?? []) {
      const next = configFileAt(reference);
      if (through.includes(next) && !circular)
        throw new UserError(`Project references may not form a circle:\n${[...through, next].join("\n")}`);
      // The compiler reports a reference that is missing.
      if (!through.includes(next) && !ordered.has(next) && isFile(next)) visit(read(next), through);
    }
    ordered.set(config.configFile, config);
  };
  for (const root of roots) visit(root, []);
  return Array.from(ordered.values());
}
