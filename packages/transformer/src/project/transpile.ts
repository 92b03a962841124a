import type * as ts from "typescript";
import type { Vocabulary } from "../adapters/shared/compiler.js";
import { rewrite } from "../engine/text/rewrite.js";
import { editsFor, type CrossFileFacts } from "./cross-file.js";
import { TYPESCRIPT_FILE } from "./paths.js";
import type { Format, Transpiled } from "./project.js";
import { errorsIn } from "./source-errors.js";
import { MAP_COMMENT, remapSourceMap } from "./source-map.js";

export interface CompilerError {
  readonly code: number;
  readonly message: string;
  readonly start: number;
}

/** What transpiling needs of a compiler. */
export interface Transpiler {
  readonly ts: Vocabulary & Pick<typeof ts, "JsxEmit" | "ModuleKind" | "ScriptTarget">;
  parse<Result>(fileName: string, text: string, use: (file: ts.SourceFile) => Result): Result;
  transpileModule(
    fileName: string,
    text: string,
    options: ts.CompilerOptions,
  ): {
    readonly outputText: string;
    readonly sourceMapText?: string;
    readonly syntaxErrors: readonly CompilerError[];
  };
}

interface Request {
  readonly fileName: string;
  readonly text: string;
  readonly format: Format;
  readonly facts: CrossFileFacts | undefined;
}

/** Under either option, the compiler refuses what one file's text is not enough to compile. */
export function needsProgram(fileName: string, options: ts.CompilerOptions): boolean {
  return TYPESCRIPT_FILE.test(fileName) && !options.isolatedModules && !options.verbatimModuleSyntax;
}

/** The project's options, changed so that the output can be run as it is. */
function runnable({ ts }: Transpiler, options: ts.CompilerOptions, format: Format): ts.CompilerOptions {
  const { Preserve, CommonJS, Node16 } = ts.ModuleKind;
  const { module, target, jsx, esModuleInterop = module !== CommonJS || undefined } = options;
  return {
    ...options,
    module: { esm: Preserve, commonjs: CommonJS, "node-commonjs": Node16 }[format],
    moduleResolution: undefined,
    esModuleInterop,
    // ESNext would leave decorators and `using` in.
    target: Math.min(target ?? Infinity, ts.ScriptTarget.ES2023),
    jsx: !jsx || jsx === ts.JsxEmit.Preserve || jsx === ts.JsxEmit.ReactNative ? ts.JsxEmit.ReactJSX : jsx,
    rewriteRelativeImportExtensions: false,
    emitBOM: false,
    sourceMap: true,
    inlineSourceMap: false,
  };
}

export function transpile(transpiler: Transpiler, options: ts.CompilerOptions, request: Request): Transpiled {
  const { fileName, text, format, facts } = request;
  const edits = facts && transpiler.parse(fileName, text, (file) => editsFor(transpiler.ts, file, facts));
  const edited = edits && rewrite(text, edits);
  // The extensions that fix a format would overrule `format`.
  const neutralName = fileName.replace(/\.[cm]([jt]s)$/, ".$1");
  const output = transpiler.transpileModule(neutralName, edited?.text ?? text, runnable(transpiler, options, format));
  const { outputText, sourceMapText = "", syntaxErrors } = output;
  const errors = syntaxErrors.map(({ start, ...rest }) => ({
    ...rest,
    span: { start: edited?.map.toSource(start) ?? start },
  }));
  if (errors.length > 0) throw errorsIn(fileName, text, errors);
  return {
    code: outputText.replace(MAP_COMMENT, "\n"),
    map: edited ? remapSourceMap(sourceMapText, text, edited) : sourceMapText,
  };
}
