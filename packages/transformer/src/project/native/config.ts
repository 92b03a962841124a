import path from "node:path";
import type { API, CompilerOptions, ParsedCommandLine } from "typescript-7/sync";
import type { PluginOptions } from "../../engine/index.js";
import { isFile } from "../paths.js";
import { pluginOptionsOf } from "../plugin-entry.js";
import { UserError } from "../user-error.js";
import { includedFolders, pluginsOf, readChain } from "./extends-chain.js";

/** With one of these, tsc answers a question or tidies up, and compiles nothing. */
export const QUERIES = ["all", "help", "init", "listFilesOnly", "showConfig", "version"] as const;

type Query = (typeof QUERIES)[number];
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

/** The options that bear on which files a tsconfig includes. */
const SELECTING_OPTIONS = ["allowJs", "checkJs", "declarationDir", "outDir", "resolveJsonModule"];

/** `overrides` are options of the command line; one that is `undefined` unsets the tsconfig's. */
export function readConfig(api: API, configFile: string, overrides: CompilerOptions = {}): Config {
  if (!isFile(configFile)) throw new UserError(`${path.normalize(configFile)} does not exist.`);
  const parsed = api.parseConfigFile(configFile);
  const chain = readChain(configFile);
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
    plugin: pluginOptionsOf(pluginsOf(chain)),
    configFiles: chain.map(({ fileName }) => fileName),
    includedFolders: includedFolders(chain),
  };
}
