import path from "node:path";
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
