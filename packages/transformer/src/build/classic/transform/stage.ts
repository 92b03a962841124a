import type * as ts from "typescript";
import type { Rewritten } from "../../../engine/index.js";
import type { Program, SourceFile, TypeScript } from "./internals.js";

type StageName = "signed" | "expanded";

/** The user's program with other text in its annotated files. */
export interface Stage {
  readonly name: StageName;
  readonly program: Program;
  /** By file name. */
  readonly texts: ReadonlyMap<string, Rewritten>;
}

/** Marks what the transform has made. It is registered, as two copies of the plugin may meet. */
export const TRANSFORMED = Symbol.for("attrs-ts.transformed");

/** A watcher keeps a source file until it is edited, and what was parsed for it is kept as long. */
const parsed = { signed: new WeakMap<ts.SourceFile, SourceFile>(), expanded: new WeakMap<ts.SourceFile, SourceFile>() };

/**
 * A watcher forgets each import of a file that it is not asked about again, and fails if that happens within one
 * build. So it is told that those of the earlier programs are still in use.
 */
function keepingImports(
  base: ts.CompilerHost,
  earlier: readonly ts.Program[],
): ts.CompilerHost["resolveModuleNameLiterals"] {
  const resolve = base.resolveModuleNameLiterals?.bind(base);
  return (
    resolve &&
    ((literals, fileName, reference, options, file, reused = []) => {
      const kept = earlier.flatMap(
        (program) => (program.getSourceFile(fileName) as SourceFile | undefined)?.imports ?? [],
      );
      return resolve(literals, fileName, reference, options, file, [...reused, ...kept]);
    })
  );
}

/**
 * Makes a stage from the one before it, which lends its module resolutions and the files that stay the same.
 * `source` is the program of the user's own text.
 */
export function createStage(
  typescript: TypeScript,
  base: ts.CompilerHost,
  { source, previous }: { source: ts.Program; previous: ts.Program },
  name: StageName,
  texts: Stage["texts"],
): Stage {
  const getSourceFile: ts.CompilerHost["getSourceFile"] = (fileName, options, ...rest) => {
    const original = source.getSourceFile(fileName);
    const text = original && texts.get(original.fileName)?.text;
    if (!original || text === undefined) {
      const known: SourceFile | undefined = previous.getSourceFile(fileName);
      return known?.redirectInfo?.unredirected ?? known ?? base.getSourceFile(fileName, options, ...rest);
    }
    let file = parsed[name].get(original);
    if (file?.text !== text) {
      parsed[name].set(original, (file = typescript.createSourceFile(fileName, text, options)));
      // Errors come from the signed text, so the expanded text is emitted without a second check.
      if (name === "expanded") file.checkJsDirective = { enabled: false, pos: 0, end: 0 };
    }
    return file;
  };
  const host = Object.assign(Object.create(base) as ts.CompilerHost, {
    [TRANSFORMED]: true,
    getSourceFile,
    getSourceFileByPath: undefined,
    resolveModuleNameLiterals: keepingImports(base, [source, previous]),
    // The previous stage is still in use, so a watcher must not let go of its files.
    onReleaseOldSourceFile: undefined,
    onReleaseParsedCommandLine: undefined,
  });
  // Under ts-patch the other plugins run on the expanded program, and get the checker of the text that they see.
  const create = (name === "signed" && typescript.originalCreateProgram) || typescript.createProgram;
  const program = create({
    rootNames: source.getRootFileNames(),
    options: source.getCompilerOptions(),
    projectReferences: source.getProjectReferences(),
    configFileParsingDiagnostics: source.getConfigFileParsingDiagnostics(),
    oldProgram: previous,
    host,
  });
  return { name, program: program as Program, texts };
}
