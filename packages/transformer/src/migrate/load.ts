import fs from "node:fs";
import path from "node:path";
import { type FileSystemHost, Project, type SourceFile, ts } from "ts-morph";
import type { PluginOptions } from "../engine/index.js";
import { RUNTIME_SPECIFIERS } from "../engine/parse/references.js";
import { findCompiler } from "../project/compiler.js";
import { nearestConfigFile, resolveConfigFile } from "../project/config-files.js";
import { TYPESCRIPT_FILE } from "../project/paths.js";
import { pluginOptionsOf } from "../project/plugin-entry.js";
import { UserError } from "../project/user-error.js";
import { displayName, readSource } from "../project/source-files.js";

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

/** An unknown option may be one of another TypeScript than ts-morph's, and the inputs are looked for later. */
const HARMLESS = [5023, 5025, 18002, 18003];

export function fileAndLine(file: ts.SourceFile, offset: number): string {
  return `${displayName(file.fileName)}:${ts.getLineAndCharacterOfPosition(file, offset).line + 1}`;
}

function fail({ file, start = 0, messageText }: ts.Diagnostic, fallback: string): never {
  throw new UserError(
    `${file ? fileAndLine(file, start) : displayName(fallback)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
  );
}

function isFolder(name: string): boolean {
  return fs.existsSync(name) && fs.statSync(name).isDirectory();
}

function findConfig(given: string | undefined, first: string): string {
  const found = given ? resolveConfigFile(given) : nearestConfigFile(isFolder(first) ? first : path.dirname(first));
  if (!found) throw new UserError(`There is no tsconfig.json above ${displayName(first)}. Name one with -p.`);
  return found;
}

/** The defaults of the project's TypeScript, where they are not those of version 6, which ts-morph brings. */
function defaultsOf(configFile: string, { module = ts.ModuleKind.None }: ts.CompilerOptions): ts.CompilerOptions {
  if (!findCompiler(path.dirname(configFile)).version.startsWith("5.")) return {};
  const forNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return { strict: false, types: ["*"], target: forNode ? ts.ScriptTarget.ES2022 : ts.ScriptTarget.ES2015 };
}

function readOptions(configFile: string): ts.CompilerOptions {
  const { config, error } = ts.parseConfigFileTextToJson(configFile, readSource(configFile).text);
  if (error) fail(error, configFile);
  const host: ts.ParseConfigHost = {
    useCaseSensitiveFileNames: true,
    fileExists: (name) => !!fs.statSync(name, { throwIfNoEntry: false })?.isFile(),
    readFile: (name) => readSource(name).text,
    readDirectory: () => [],
  };
  const { options, errors } = ts.parseJsonConfigFileContent(config, host, path.dirname(configFile));
  const problem = errors.find(({ code }) => !HARMLESS.includes(code));
  if (problem) fail(problem, configFile);
  return { ...defaultsOf(configFile, options), ...options };
}

/** ts-morph reads every file as UTF-8, which makes two replacement characters of UTF-16's byte-order mark. */
function diskWithUtf16(): FileSystemHost {
  const disk = new Project().getFileSystem();
  const readAsUtf8 = disk.readFileSync.bind(disk);
  disk.readFileSync = (name) => {
    const text = readAsUtf8(name);
    return text.startsWith("\uFFFD\uFFFD") ? readSource(name).text : text;
  };
  return disk;
}

function openProject(configFile: string): Project {
  const compilerOptions = readOptions(configFile);
  if ((compilerOptions.strictNullChecks ?? compilerOptions.strict) === false) {
    throw new UserError(`Annotated classes need strictNullChecks. Turn it on in ${displayName(configFile)} first.`);
  }
  return new Project({ tsConfigFilePath: configFile, compilerOptions, fileSystem: diskWithUtf16() });
}

export function canImport(from: SourceFile, module: string): boolean {
  const project = from.getProject();
  const host = project.getModuleResolutionHost();
  return !!ts.resolveModuleName(module, from.getFilePath(), project.getCompilerOptions(), host).resolvedModule;
}

function runtimeOf(from: SourceFile): string {
  const found = RUNTIME_SPECIFIERS.find((name) => canImport(from, name));
  if (!found)
    throw new UserError(`${displayName(from.getFilePath())} cannot import ${RUNTIME_SPECIFIERS[0]}. Install it first.`);
  return found;
}

export function load(names: readonly string[], config: string | undefined): Loaded {
  const paths = names.map((name) => (isFolder(name) ? path.resolve(name) : readSource(name).fileName));
  const configFile = findConfig(config, paths[0]);
  const project = openProject(configFile);
  const options = project.getCompilerOptions();
  const all = project.getSourceFiles();
  const sources = all.filter((file) => !file.isDeclarationFile() && !file.isInNodeModules());

  const byRealPath = new Map(all.map((file) => [fs.realpathSync(file.getFilePath()), file]));
  const chosen = paths.flatMap((fileName) => {
    const real = fs.realpathSync(fileName);
    const files = [...byRealPath].filter(([name]) => name === real || name.startsWith(real + path.sep));
    if (files.length > 0) return files.map(([, file]) => file);
    throw new UserError(
      `${displayName(fileName)} is not part of ${displayName(configFile)}, so its uses cannot be found. Name its tsconfig with -p.`,
    );
  });
  // A file that cannot be parsed may hide a use.
  for (const file of sources) {
    const [problem] = project.getProgram().getSyntacticDiagnostics(file);
    if (problem) fail(problem.compilerObject, file.getFilePath());
  }
  const impliedTarget = options.target ?? ts.ScriptTarget.ESNext;
  return {
    project,
    sources,
    chosen: sources.filter((file) => chosen.includes(file) && TYPESCRIPT_FILE.test(file.getFilePath())),
    plugin: pluginOptionsOf(options.plugins),
    runtimeModule: runtimeOf(chosen[0]),
    definesFields: options.useDefineForClassFields ?? impliedTarget >= ts.ScriptTarget.ES2022,
  };
}
