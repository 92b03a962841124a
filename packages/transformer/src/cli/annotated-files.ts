// What `expand` and `pin` share: from file names to expansions that are free of mistakes.
import fs from "node:fs";
import { isError } from "../engine/index.js";
import { TYPESCRIPT_FILE } from "../project/paths.js";
import type { Expansion } from "../project/project.js";
import { printWarning, warningsIn } from "../project/source-errors.js";
import { UserError } from "../project/user-error.js";
import { Workspace } from "../project/workspace.js";
import { displayName, placeOf, readSource, type SourceText } from "../project/source-files.js";

/** Reads each file once, under however many names it is given. */
export function readTypeScript(names: readonly string[]): SourceText[] {
  const sources = names.map(readSource);
  const other = sources.find(({ fileName }) => !TYPESCRIPT_FILE.test(fileName));
  if (other) throw new UserError(`${displayName(other.fileName)} is not a TypeScript file.`);
  return [...new Map(sources.map((source) => [fs.realpathSync(source.fileName), source])).values()];
}

export function withWorkspace<Result>(tsconfig: string | undefined, use: (workspace: Workspace) => Result): Result {
  const workspace = new Workspace(process.cwd(), tsconfig);
  try {
    return use(workspace);
  } finally {
    workspace.close();
  }
}

/** Prints the file's warnings, which stop neither command. */
export function expansionOf(workspace: Workspace, { fileName, text }: SourceText): Expansion | undefined {
  const expansion = workspace.projectOf(fileName).expand(fileName, text);
  for (const warning of warningsIn(fileName, text, expansion?.expanded.diagnostics ?? [])) printWarning(warning);
  return expansion;
}

export function mistakesIn(source: SourceText, expansion: Expansion | undefined): string[] {
  return (expansion?.expanded.diagnostics.filter(isError) ?? []).map(
    ({ span, code, message }) => `${placeOf(source, span.start)}: error TS${code}: ${message}`,
  );
}
