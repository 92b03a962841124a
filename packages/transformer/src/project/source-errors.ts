import path from "node:path";
import { isWarning, type Diagnostic } from "../engine/diagnostics/diagnostic.js";
import { positionOf } from "./lines.js";
import { UserError } from "./user-error.js";

interface SourceError {
  readonly code: number;
  readonly message: string;
  readonly span: { readonly start: number };
}

/** One error that lists a file's mistakes as `file:line:column`, which terminals and editors link. */
export function errorsIn(fileName: string, text: string, errors: readonly SourceError[]): UserError {
  const shown = path.relative(process.cwd(), fileName);
  const described = errors.map(({ code, message, span }) => {
    const { line, column } = positionOf(text, span.start);
    return `${shown}:${line}:${column} - error TS${code}: ${message}`;
  });
  return new UserError(described.join("\n"));
}

/** A line for each warning in a file, as tsc would word it. */
export function warningsIn(fileName: string, text: string, diagnostics: readonly Diagnostic[]): string[] {
  return diagnostics.filter(isWarning).map(({ code, message, span }) => {
    const { line, column } = positionOf(text, span.start);
    return `${path.relative(process.cwd(), fileName)}(${line},${column}): warning TS${code}: ${message}`;
  });
}

const printed = new Set<string>();

/** For a tool that has no channel for warnings. It may ask for one file many times, so each is printed once. */
export function printWarning(warning: string): void {
  if (!printed.has(warning)) process.stderr.write(`${warning}\n`);
  printed.add(warning);
}
