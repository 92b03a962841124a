import fs from "node:fs";
import path from "node:path";
import { findCompiler, type InstalledCompiler } from "../../project/compiler.js";
import { referencesOf, resolveConfigFile } from "../../project/config-files.js";
import { canResolve, TYPESCRIPT_FILE } from "../../project/paths.js";
import { PLUGIN_NAMES } from "../../project/plugin-entry.js";
import { UserError } from "../../project/user-error.js";
import { parseArguments, PROJECT_HELP, PROJECT_OPTION, type Command } from "../command.js";
import { displayName } from "../../project/source-files.js";
import { addEntry, inline } from "./add-entry.js";
import { effectiveOptions, readConfigFile, type ConfigFile } from "./config-file.js";
import { readSituation } from "./situation.js";
import { TOOLS } from "./tools/index.js";
import { writeAll, type Write } from "./writes.js";

/** The nearest tsconfig.json of this package. One further up belongs to another. */
function ownConfigFile(directory: string): string | undefined {
  const candidate = path.join(directory, "tsconfig.json");
  if (fs.existsSync(candidate)) return candidate;
  const isTop = fs.existsSync(path.join(directory, "package.json")) || path.dirname(directory) === directory;
  return isTop ? undefined : ownConfigFile(path.dirname(directory));
}

function newConfig(fileName: string, entry: object, { version }: InstalledCompiler): Write {
  const names = fs.readdirSync(path.dirname(fileName));
  const rootDir = !names.includes("src") && names.some((name) => TYPESCRIPT_FILE.test(name)) ? "." : "src";
  const options = {
    strict: true,
    target: "ES2022",
    module: "nodenext",
    rootDir,
    outDir: "dist",
    sourceMap: true,
    incremental: true,
    skipLibCheck: true,
    // From 6 on, the globals of an installed @types package are seen only on request.
    ...(!version.startsWith("5.") && { types: ["*"] }),
    plugins: [entry],
  };
  const lines = Object.entries(options).map(([name, value]) => `    "${name}": ${inline(value)}`);
  return {
    fileName,
    text: `{\n  "compilerOptions": {\n${lines.join(",\n")}\n  },\n  "include": ["${rootDir}"]\n}\n`,
    report: `Created tsconfig.json with the plugin. It compiles ${rootDir === "." ? "this folder" : "src/"} into dist/.`,
  };
}

/** A tsconfig that is only a list of references compiles nothing, and hands no option down. */
function compilingConfigs(configFile: string, seen = new Set<string>()): ConfigFile[] {
  if (seen.has(configFile)) return [];
  seen.add(configFile);
  const config = readConfigFile(configFile);
  const { files, include } = config.settings;
  const isSolution = (files ?? include) !== undefined && [files ?? [], include ?? []].flat().length === 0;
  const references = isSolution ? referencesOf(configFile) : [];
  return references.length > 0 ? references.flatMap((each) => compilingConfigs(each, seen)) : [config];
}

function lacksNullChecks(config: ConfigFile, { version }: InstalledCompiler): boolean {
  const { strictNullChecks, strict } = effectiveOptions(config);
  return !(strictNullChecks ?? strict ?? !version.startsWith("5."));
}

function nullChecksAdvice({ source }: ConfigFile): string {
  return `Set "strict" or "strictNullChecks" to true in ${displayName(source.fileName)}: annotated classes do not build without it.`;
}

function withEntry(config: ConfigFile, entry: Record<string, unknown>): Write {
  const { source } = config;
  const [text, name] = [addEntry(config, entry), displayName(source.fileName)];
  return {
    source,
    text,
    report: text === source.text ? `${name} already has the plugin.` : `Added the plugin to ${name}.`,
  };
}

function run(args: readonly string[]): number {
  const { values, positionals } = parseArguments("init", args, PROJECT_OPTION);
  if (positionals.length > 0)
    throw new UserError(`init takes no file. To name a tsconfig, write -p ${positionals[0]}.`);
  const existing = values.project === undefined ? ownConfigFile(process.cwd()) : resolveConfigFile(values.project);
  const configFile = existing ?? path.resolve("tsconfig.json");
  const directory = path.dirname(configFile);
  const compiler = findCompiler(directory);
  const installed = PLUGIN_NAMES.find((each) => canResolve(each, directory));
  const name = installed ?? PLUGIN_NAMES[0];
  const entry = { name, transform: name, transformProgram: true };

  const configs = existing ? compilingConfigs(existing) : [];
  const situation = readSituation(directory, compiler, name, values.project);
  const setUps = TOOLS.filter((tool) => tool.isUsed(situation)).map((tool) => tool.setUp(situation));
  const writes = [
    ...(existing ? configs.map((config) => withEntry(config, entry)) : [newConfig(configFile, entry, compiler)]),
    ...setUps.flatMap((setUp) => setUp.writes ?? []),
  ];
  const lines = [
    ...writes.map(({ report }) => report),
    ...configs.filter((config) => lacksNullChecks(config, compiler)).map(nullChecksAdvice),
    ...(installed ? [] : [`Install @attrs-ts/runtime and ${name} in this project.`]),
    "",
    `Next, with TypeScript ${compiler.version}:`,
    ...setUps.flatMap((setUp) => setUp.steps ?? []).map((step) => step.replace(/^(?=.)/gm, "  ")),
  ];
  writeAll(writes);
  console.log(lines.join("\n"));
  return 0;
}

export const init: Command = {
  help: `Usage: attrs-ts init [-p PATH]

Adds the plugin's entry to tsconfig.json, keeping its comments and layout, or creates the file.
For each tool that the project uses, it writes the set-up or prints the lines to add.

  ${PROJECT_HELP}`,
  run,
};
