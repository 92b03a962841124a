// tsc fails a build for any diagnostic that a program returns, whatever its category. So warnings are printed instead.
import type * as ts from "typescript";
import { isWarning } from "../../../engine/index.js";
import { reportersFor, type CommandLineCompiler } from "../command-line.js";
import type { SourceFile } from "./internals.js";
import type { Outcome } from "./memory.js";
import { placeAt } from "./relocate.js";

const printed = new WeakSet<Outcome>();

export function printWarnings(typescript: typeof ts, source: ts.Program, outcomes: ReadonlyMap<string, Outcome>): void {
  const category = typescript.DiagnosticCategory.Warning;
  for (const [fileName, outcome] of outcomes) {
    const file = source.getSourceFile(fileName) as SourceFile;
    // A language service, such as ts-jest's or ts-loader's, makes many programs in one build.
    if (file.scriptSnapshot && printed.has(outcome)) continue;
    printed.add(outcome);
    for (const { code, message: messageText, span } of outcome.diagnostics.filter(isWarning)) {
      const report = reportersFor(typescript as CommandLineCompiler, source.getCompilerOptions());
      report.diagnostic(placeAt({ category, code, messageText } as ts.Diagnostic, file, span));
    }
  }
}
