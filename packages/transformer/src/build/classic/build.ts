// tsc's command, for TypeScript 5.9 and 6, with the transform between creating a program and using it.
import path from "node:path";
import type * as ts from "typescript";
import type { BuildRequest } from "../request.js";
import type { InstalledCompiler } from "../../project/compiler.js";
import { pluginOptionsOf } from "../../project/plugin-entry.js";
import { noConfigFile, UserError } from "../../project/user-error.js";
import { withoutWriting, withOwnBuildInfo } from "./build-systems.js";
import { transformingBuilder } from "./builder.js";
import { leaveToTsc, reportersFor, type CommandLineCompiler, type Reporters } from "./command-line.js";
import { transformProgram } from "./transform-program.js";

interface Build {
  readonly typescript: CommandLineCompiler;
  readonly system: ts.System;
  readonly report: Reporters;
}

type Solution = ts.SolutionBuilder<ts.BuilderProgram>;

/** The options with which tsc prints something and compiles nothing. */
const INFORMATIONAL = ["init", "version", "help", "all", "showConfig"];

/** The options of a single project's command line that also apply to the projects that it references. */
const SHARED = ["pretty", "preserveWatchOutput", "listEmittedFiles"];

function systemFor({ sys }: CommandLineCompiler, inMemory: boolean): ts.System {
  return withOwnBuildInfo(inMemory ? withoutWriting(sys) : sys);
}

function likeTsc<Host extends { jsDocParsingMode?: ts.JSDocParsingMode }>({ typescript }: Build, host: Host): Host {
  return Object.assign(host, { jsDocParsingMode: typescript.JSDocParsingMode.ParseForTypeErrors });
}

function compile(build: Build, config: ts.ParsedCommandLine): number {
  const { typescript, system, report } = build;
  const { fileNames: rootNames, options, projectReferences } = config;
  const host = likeTsc(build, typescript.createIncrementalCompilerHost(options, system));
  const configFileParsingDiagnostics = typescript.getConfigFileParsingDiagnostics(config);
  const input = { rootNames, options, projectReferences, configFileParsingDiagnostics, host };
  const program =
    options.incremental || options.composite
      ? typescript.createIncrementalProgram({ ...input, createProgram: transformingBuilder(typescript) })
      : transformProgram(typescript, typescript.createProgram(input), host, pluginOptionsOf(options.plugins));
  const write = (line: string): void => system.write(line + system.newLine);
  return typescript.emitFilesAndReportErrorsAndGetExitStatus(program, report.diagnostic, write, report.summary);
}

function solution(build: Build, projects: readonly string[], options: ts.BuildOptions): Solution {
  const { typescript, system, report } = build;
  const builder = transformingBuilder(typescript);
  const host = typescript.createSolutionBuilderHost(
    system,
    builder,
    report.diagnostic,
    report.buildStatus,
    report.summary,
  );
  return typescript.createSolutionBuilder(likeTsc(build, host), projects, options);
}

function watchSolution(
  build: Build,
  { projects, buildOptions, watchOptions }: Omit<ts.ParsedBuildCommand, "errors">,
  getParsedCommandLine?: (configFile: string) => ts.ParsedCommandLine | undefined,
): number {
  const { typescript, system, report } = build;
  const builder = transformingBuilder(typescript);
  // Build mode says that it is watching just before it starts to, so an edit made at that word would be missed.
  const watchStatus: ts.WatchStatusReporter = (status, newLine, options, errorCount) => {
    const print = (): void => report.watchStatus(status, newLine, options, errorCount);
    if (errorCount === undefined) print();
    else queueMicrotask(print);
  };
  const host = typescript.createSolutionBuilderWithWatchHost(
    system,
    builder,
    report.diagnostic,
    report.buildStatus,
    watchStatus,
  );
  Object.assign(likeTsc(build, host), { getParsedCommandLine });
  typescript.createSolutionBuilderWithWatch(host, projects, buildOptions, watchOptions).build();
  return 0;
}

/** `source` is the tsconfig, or the files of the command line. */
function watchProject(
  build: Build,
  source: string | string[],
  { options, watchOptions }: ts.ParsedCommandLine,
): number {
  const { typescript, system, report } = build;
  const rest = [system, transformingBuilder(typescript), report.diagnostic, report.watchStatus] as const;
  if (typeof source === "string") {
    typescript.createWatchProgram(
      likeTsc(build, typescript.createWatchCompilerHost(source, options, ...rest, watchOptions)),
    );
  } else {
    typescript.createWatchProgram(
      likeTsc(build, typescript.createWatchCompilerHost(source, options, ...rest, undefined, watchOptions)),
    );
  }
  return 0;
}

function runBuildMode(typescript: CommandLineCompiler, { args, noEmit }: BuildRequest): number {
  const command = typescript.parseBuildCommand([...args]);
  const { buildOptions, projects, errors } = command;
  if (errors.length > 0 || buildOptions.help) return leaveToTsc(typescript, args);
  const build = { typescript, system: systemFor(typescript, noEmit), report: reportersFor(typescript, buildOptions) };
  if (buildOptions.watch) return watchSolution(build, command);
  const builder = solution(build, projects, buildOptions);
  return buildOptions.clean ? builder.clean() : builder.build();
}

function runConfigured(
  typescript: CommandLineCompiler,
  configFile: string,
  given: ts.ParsedCommandLine,
  noEmit: boolean,
): number {
  const host = { ...typescript.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const parse = (name: string, mode: ts.CompilerOptions = {}): ts.ParsedCommandLine | undefined =>
    typescript.getParsedCommandLineOfConfigFile(name, { ...(name === configFile && given.options), ...mode }, host);
  const config = parse(configFile);
  if (!config) throw new UserError(`Cannot read ${configFile}.`);
  const hasReferences = !!config.projectReferences?.length;
  const system = systemFor(typescript, noEmit && hasReferences);
  const build = { typescript, system, report: reportersFor(typescript, config.options) };
  const { watch } = given.options;
  if (!hasReferences) return watch ? watchProject(build, configFile, given) : compile(build, config);

  const projects = [configFile];
  const buildOptions = Object.fromEntries(SHARED.map((name) => [name, config.options[name]])) as ts.BuildOptions;
  if (watch) {
    // Only build mode watches several projects. `tscBuild` is the option that it adds to each of them.
    const command = { projects, buildOptions, watchOptions: given.watchOptions };
    return watchSolution(build, command, (name) => parse(name, { tscBuild: true }));
  }
  const referenced = solution(build, projects, buildOptions).buildReferences(configFile);
  if (referenced > typescript.ExitStatus.DiagnosticsPresent_OutputsGenerated) return referenced;
  return compile(build, config) || referenced;
}

/** What tsc would compile: a tsconfig or a list of files. `undefined` where it would complain instead. */
function findSource(
  typescript: CommandLineCompiler,
  { options, fileNames }: ts.ParsedCommandLine,
  cwd: string,
): string | string[] | undefined {
  const { sys } = typescript;
  if (options.project !== undefined) {
    const name = sys.directoryExists(options.project) ? path.join(options.project, "tsconfig.json") : options.project;
    return fileNames.length === 0 && sys.fileExists(name) ? typescript.getNormalizedAbsolutePath(name, cwd) : undefined;
  }
  const nearest = typescript.findConfigFile(typescript.getNormalizedAbsolutePath(".", cwd), sys.fileExists);
  if (fileNames.length > 0) {
    const ignoresConfig = options.ignoreConfig || typescript.version.startsWith("5.");
    return nearest && !ignoresConfig ? undefined : fileNames;
  }
  if (nearest) return nearest;
  throw noConfigFile(cwd);
}

/** Gives tsc's exit code. Under `--watch` it returns after the first build, and the watchers keep the process alive. */
export function buildClassic(compiler: InstalledCompiler, request: BuildRequest): number {
  const typescript = compiler.require("typescript") as CommandLineCompiler;
  const { args, noEmit, cwd } = request;
  if (typescript.isBuildCommand(args)) return runBuildMode(typescript, request);

  const parsed = typescript.parseCommandLine(args, typescript.sys.readFile);
  if (parsed.errors.length > 0 || INFORMATIONAL.some((name) => parsed.options[name]))
    return leaveToTsc(typescript, args);
  if (parsed.options.locale) typescript.validateLocaleAndSetLanguage(parsed.options.locale, typescript.sys);
  const absolute = typescript.convertToOptionsWithAbsolutePaths(parsed.options, (name) =>
    typescript.getNormalizedAbsolutePath(name, cwd),
  );
  const given = { ...parsed, options: noEmit ? { ...absolute, noEmit } : absolute };
  const source = findSource(typescript, parsed, cwd);
  if (source === undefined) return leaveToTsc(typescript, args);
  if (typeof source === "string") return runConfigured(typescript, source, given, noEmit);
  const build = { typescript, system: systemFor(typescript, false), report: reportersFor(typescript, given.options) };
  return given.options.watch ? watchProject(build, source, given) : compile(build, given);
}
