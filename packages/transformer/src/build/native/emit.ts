import fs from "node:fs";
import type { EmitOutput, EmitOutputFile, EmitResult, Program } from "typescript-7/sync";
import { isDeclarationFile } from "../../engine/file-kinds.js";
import type { Options } from "../../project/native/config.js";
import type { SourceProgram } from "../../project/native/source-program.js";
import { mayDeclareConstEnum } from "../const-enums.js";
import { write } from "./write.js";

/** The name and the text of each output, by the file that it was made from. */
export type Outputs = ReadonlyMap<string, readonly (readonly [fileName: string, text: string])[]>;

interface EmitRequest {
  /** The files to emit. By default, all. */
  readonly only: readonly string[] | undefined;
  readonly keepsOutputs: boolean;
  /** Gives an output's text with any source map in it pointing at the user's source. */
  remap(fileName: string, output: EmitOutputFile): string;
}

interface Emitted extends EmitResult {
  /** It is missing if they were held back, or were never seen. */
  readonly outputs?: Outputs;
}

const COMPILER_LIBRARY = /\/@typescript\/[^/]+\/lib\/lib\.[^/]+$/;

/** Whether there is no map to correct, no output to hold back and no earlier one to compare with. */
function needsNoReview({ outDir, declarationDir = outDir, ...options }: Options): boolean {
  const hasMaps = options.sourceMap || options.inlineSourceMap || options.declarationMap;
  const isFirstBuild = [outDir, declarationDir].every((folder) => folder && !fs.existsSync(folder));
  return isFirstBuild && !hasMaps && !options.noEmitOnError;
}

/**
 * `isolatedModules` turns the inlining of `const enum`s off. Where there is no such enum it changes no output, apart
 * from a script's under `importHelpers` or `rewriteRelativeImportExtensions`.
 */
export function emitOptions(source: SourceProgram): Options | undefined {
  const { isolatedModules, verbatimModuleSyntax, importHelpers, rewriteRelativeImportExtensions } =
    source.config.options;
  if (isolatedModules || verbatimModuleSyntax || importHelpers || rewriteRelativeImportExtensions) return undefined;
  const mayDeclareOne = (name: string): boolean =>
    !COMPILER_LIBRARY.test(name) && mayDeclareConstEnum(source.read(name) ?? "");
  return Array.from(source.fileNames).some(mayDeclareOne) ? undefined : { isolatedModules: true };
}

/** The compiler emits whichever files it is given, so this leaves out what it would leave out of a whole program. */
function emitSome({ config, fileNames }: SourceProgram, program: Program, only: readonly string[]): EmitOutput {
  const { declaration, composite, emitDeclarationOnly } = config.options;
  const own = only.filter(
    (name) => !isDeclarationFile(name) && !program.getSourceFileMetadata(name)?.isFromExternalLibrary,
  );
  const declared = declaration || composite ? own.filter((name) => !name.endsWith(".json")) : [];
  const scripts = own.length > 0 && !emitDeclarationOnly ? program.getJavaScriptEmit(own) : undefined;
  const declarations = declared.length > 0 ? program.getDeclarationEmit(declared) : undefined;
  const diagnostics = [...(scripts?.diagnostics ?? []), ...(declarations?.diagnostics ?? [])];
  const faulty = new Set(declarations?.diagnostics.map(({ fileName }) => fileName));
  const outputFiles = [
    ...(scripts?.outputFiles ?? []),
    ...Array.from(declarations?.outputFiles ?? []).filter(([, { sourceFileName }]) => !faulty.has(sourceFileName)),
  ].filter(([name]) => !fileNames.has(name));
  return { diagnostics, emitSkipped: faulty.size > 0, outputFiles: new Map(outputFiles) };
}

function emitReviewed(source: SourceProgram, program: Program, { only, remap }: EmitRequest): Emitted {
  const { outputFiles, diagnostics, emitSkipped } = only ? emitSome(source, program, only) : program.emitToString();
  if (source.config.options.noEmitOnError && diagnostics.length > 0)
    return { diagnostics, emitSkipped: true, emittedFiles: [] };
  const outputs = new Map(Array.from(source.fileNames, (name): [string, [string, string][]] => [name, []]));
  const failures = Array.from(outputFiles).flatMap(([fileName, output]) => {
    const text = remap(fileName, output);
    outputs.get(output.sourceFileName ?? "")?.push([fileName, text]);
    return write(fileName, text);
  });
  return {
    diagnostics: [...diagnostics, ...failures],
    emitSkipped,
    emittedFiles: Array.from(outputFiles.keys()),
    outputs,
  };
}

/** Writes the outputs of a program of expanded text. */
export function emit(source: SourceProgram, program: Program, request: EmitRequest): Emitted {
  // The compiler writes files a quarter faster than it sends them.
  const isDirect = !request.keepsOutputs && needsNoReview(source.config.options);
  const result = isDirect ? program.emit() : emitReviewed(source, program, request);
  return { ...result, emittedFiles: result.emittedFiles.toSorted() };
}
