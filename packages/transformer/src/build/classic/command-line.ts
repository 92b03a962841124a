// The parts of tsc's command that the compiler exports but does not declare. 5.9 and 6 have the same ones.
import type * as ts from "typescript";

type ErrorSummary = (errorCount: number, filesInError: (ts.ReportFileInError | undefined)[]) => void;

export type CommandLineCompiler = typeof ts & {
  executeCommandLine(system: ts.System, afterProgram: () => void, args: readonly string[]): void;
  isBuildCommand(args: readonly string[]): boolean;
  convertToOptionsWithAbsolutePaths(options: ts.CompilerOptions, resolve: (name: string) => string): ts.CompilerOptions;
  getNormalizedAbsolutePath(name: string, directory: string): string;
  createDiagnosticReporter(system: ts.System, pretty: boolean): ts.DiagnosticReporter;
  createWatchStatusReporter(system: ts.System, pretty: boolean): ts.WatchStatusReporter;
  getErrorSummaryText(...args: [...Parameters<ErrorSummary>, newLine: string, system: ts.System]): string;
  emitFilesAndReportErrorsAndGetExitStatus(
    program: ts.Program | ts.BuilderProgram,
    report: ts.DiagnosticReporter,
    write: (line: string) => void,
    summary: ErrorSummary | undefined,
  ): ts.ExitStatus;
};

export interface Reporters {
  readonly diagnostic: ts.DiagnosticReporter;
  readonly buildStatus: ts.DiagnosticReporter;
  readonly watchStatus: ts.WatchStatusReporter;
  readonly summary: ErrorSummary | undefined;
}

function isPrettyByDefault(system: ts.System): boolean {
  return !process.env.NO_COLOR && !!(process.env.FORCE_COLOR || system.writeOutputIsTTY?.());
}

/** Prints as tsc does under these options. */
export function reportersFor(
  typescript: CommandLineCompiler,
  options: ts.CompilerOptions | ts.BuildOptions,
): Reporters {
  const { sys } = typescript;
  const pretty = (options.pretty as boolean | undefined) ?? isPrettyByDefault(sys);
  const summary: ErrorSummary = (count, files) =>
    sys.write(typescript.getErrorSummaryText(count, files, sys.newLine, sys));
  return {
    diagnostic: typescript.createDiagnosticReporter(sys, pretty),
    buildStatus: typescript.createBuilderStatusReporter(sys, pretty),
    watchStatus: typescript.createWatchStatusReporter(sys, pretty),
    summary: pretty ? summary : undefined,
  };
}

/** Hands a command line that compiles nothing to tsc itself, for its own words and exit code. */
export function leaveToTsc(typescript: CommandLineCompiler, args: readonly string[]): number {
  let status = 0;
  typescript.executeCommandLine({ ...typescript.sys, exit: (code = 0) => void (status = code) }, () => {}, args);
  return status;
}
