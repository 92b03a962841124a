import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { Project, type SourceFile, ts } from "ts-morph";
import type { PluginOptions } from "../../engine/index.js";
import { pluginOptionsOf } from "../../project/plugin-entry.js";
import { UserError } from "../../project/user-error.js";
import { displayName, readSource } from "../source-files.js";
import { RUNTIME_NAMES } from "./syntax.js";

export interface Loaded {
  readonly project: Project;
  /** The project's own code, in which uses are looked for. */
  readonly sources: readonly SourceFile[];
  /** The files whose classes are to be migrated. */
  readonly chosen: readonly SourceFile[];
  readonly plugin: PluginOptions;
  readonly runtimeModule: string;
  readonly definesFields: boolean;
}

/** "Unknown compiler option", which may be one of another TypeScript than ts-morph's. */
const UNKNOWN_OPTION = [5023, 5025];

export function placeOf(file: ts.SourceFile, offset: number): string {
  return `${displayName(file.fileName)}:${ts.getLineAndCharacterOfPosition(file, offset).line + 1}`;
}

function fail({ file, start = 0, messageText }: ts.Diagnostic, fallback: string): never {
  throw new UserError(
    `${file ? placeOf(file, start) : displayName(fallback)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
  );
}

function findConfig(given: string | undefined, firstFile: string): string {
  if (given)
    return path.resolve(given, fs.statSync(given, { throwIfNoEntry: false })?.isDirectory() ? "tsconfig.json" : "");
  const found = ts.findConfigFile(path.dirname(firstFile).replaceAll(path.sep, "/"), fs.existsSync);
  if (!found) throw new UserError(`There is no tsconfig.json above ${displayName(firstFile)}. Name one with -p.`);
  return found;
}

function usesTypeScript5(configFile: string): boolean {
  try {
    return (createRequire(configFile)("typescript/package.json") as { version: string }).version.startsWith("5.");
  } catch {
    return false;
  }
}

function openProject(configFile: string): Project {
  const { error } = ts.parseConfigFileTextToJson(configFile, readSource(configFile).text);
  if (error) fail(error, configFile);
  const project = new Project({ tsConfigFilePath: configFile });
  const problem = project.getConfigFileParsingDiagnostics().find((found) => !UNKNOWN_OPTION.includes(found.getCode()));
  if (problem) fail(problem.compilerObject, configFile);
  if (usesTypeScript5(configFile)) {
    const written = project.getCompilerOptions();
    const forNode = (written.module ?? 0) >= ts.ModuleKind.Node16 && (written.module ?? 0) <= ts.ModuleKind.NodeNext;
    // The defaults that version 6, which ts-morph brings, has changed.
    const target = forNode ? ts.ScriptTarget.ES2022 : ts.ScriptTarget.ES2015;
    project.compilerOptions.set({ strict: false, types: ["*"], target, ...written });
  }
  return project;
}

function runtimeOf(project: Project, from: SourceFile): string {
  const host = project.getModuleResolutionHost();
  const found = RUNTIME_NAMES.find(
    (name) => ts.resolveModuleName(name, from.getFilePath(), project.getCompilerOptions(), host).resolvedModule,
  );
  if (!found)
    throw new UserError(`${displayName(from.getFilePath())} cannot import ${RUNTIME_NAMES[0]}. Install it first.`);
  return found;
}

export function load(names: readonly string[], config: string | undefined): Loaded {
  const fileNames = names.map((name) => readSource(name).fileName);
  const configFile = findConfig(config, fileNames[0]);
  const project = openProject(configFile);
  const options = project.getCompilerOptions();
  const all = project.getSourceFiles();
  const sources = all.filter((file) => !file.isDeclarationFile() && !file.isInNodeModules());

  const byRealPath = new Map(all.map((file) => [fs.realpathSync(file.getFilePath()), file]));
  const chosen = fileNames.map((fileName) => {
    const file = byRealPath.get(fs.realpathSync(fileName));
    if (file) return file;
    throw new UserError(
      `${displayName(fileName)} is not part of ${displayName(configFile)}, so its uses cannot be found. Name its tsconfig with -p.`,
    );
  });
  // A file that cannot be parsed may hide a use.
  for (const file of sources) {
    const [problem] = project.getProgram().getSyntacticDiagnostics(file);
    if (problem) fail(problem.compilerObject, file.getFilePath());
  }
  if ((options.strictNullChecks ?? options.strict) === false) {
    throw new UserError(`Annotated classes need strictNullChecks. Turn it on in ${displayName(configFile)} first.`);
  }
  const impliedTarget = options.target ?? ts.ScriptTarget.ESNext;
  return {
    project,
    sources,
    chosen: sources.filter((file) => chosen.includes(file) && /\.[cm]?tsx?$/.test(file.getFilePath())),
    plugin: pluginOptionsOf(options.plugins),
    runtimeModule: runtimeOf(project, chosen[0]),
    definesFields: options.useDefineForClassFields ?? impliedTarget >= ts.ScriptTarget.ES2022,
  };
}
