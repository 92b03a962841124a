import fs from "node:fs";
import path from "node:path";
import type { Diagnostic, EmitOutputFile, EmitResult, Program } from "typescript-7/sync";
import { isFile } from "../../project/paths.js";
import type { Options } from "../../project/native/config.js";
import type { Server } from "../../project/native/server.js";

/** Gives an output's text with any source map in it pointing at the user's source. */
type Remap = (fileName: string, output: EmitOutputFile) => string;

const COULD_NOT_WRITE = 5033;

/** A file that would not change is left alone, so that nothing which watches it is woken. */
function write(fileName: string, text: string): Diagnostic[] {
  try {
    if (isFile(fileName) && fs.readFileSync(fileName, "utf8") === text) return [];
    fs.mkdirSync(path.dirname(fileName), { recursive: true });
    fs.writeFileSync(fileName, text);
    return [];
  } catch (error) {
    const reason = `Could not write file '${fileName}': ${(error as Error).message}.`;
    return [{ pos: -1, end: -1, code: COULD_NOT_WRITE, category: 1, text: reason }];
  }
}

/** Whether there is no map to correct, no output to hold back and no earlier one to compare with. */
function needsNoReview({ outDir, declarationDir = outDir, ...options }: Options): boolean {
  const hasMaps = options.sourceMap || options.inlineSourceMap || options.declarationMap;
  const isFirstBuild = [outDir, declarationDir].every((folder) => folder && !fs.existsSync(folder));
  return isFirstBuild && !hasMaps && !options.noEmitOnError;
}

function emitReviewed(program: Program, { noEmitOnError }: Options, remap: Remap): EmitResult {
  const { outputFiles, diagnostics, emitSkipped } = program.emitToString();
  if (noEmitOnError && diagnostics.length > 0) return { diagnostics, emitSkipped: true, emittedFiles: [] };
  const failures = Array.from(outputFiles).flatMap(([fileName, output]) => write(fileName, remap(fileName, output)));
  return { diagnostics: [...diagnostics, ...failures], emitSkipped, emittedFiles: Array.from(outputFiles.keys()) };
}

/** Writes the outputs of a program of expanded text. */
export function emit({ api }: Server, program: Program, options: Options, remap: Remap): EmitResult {
  // The compiler writes files a quarter faster than it sends them.
  const result = needsNoReview(options) ? program.emit() : emitReviewed(program, options, remap);
  // What tsc recorded of its own outputs is no longer true of ours, and would make it skip work.
  const record = api.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true });
  if (record && result.emittedFiles.length > 0 && isFile(record)) fs.rmSync(record);
  return { ...result, emittedFiles: result.emittedFiles.toSorted() };
}
