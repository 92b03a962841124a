import type * as ts from "typescript";
import type { Transpiled } from "../project.js";
import { remapSourceMap } from "../source-map.js";
import { errorsIn } from "../source-errors.js";
import { applyFacts, type CrossFileFacts } from "./cross-file.js";

type TypeScript = typeof ts;

interface Request {
  readonly fileName: string;
  readonly text: string;
  readonly format: "esm" | "commonjs";
  readonly facts: CrossFileFacts | undefined;
}

const MAP_COMMENT = /\n?\/\/# sourceMappingURL=[^\n]*\s*$/;

/** The project's options, changed so that the output can be run as it is. */
function runnable(ts: TypeScript, options: ts.CompilerOptions, format: Request["format"]): ts.CompilerOptions {
  const { module, target, jsx, esModuleInterop = module !== ts.ModuleKind.CommonJS || undefined } = options;
  return {
    ...options,
    module: format === "esm" ? ts.ModuleKind.Preserve : ts.ModuleKind.CommonJS,
    moduleResolution: undefined,
    esModuleInterop,
    // ESNext would leave decorators and `using` in.
    target: Math.min(target ?? Infinity, ts.ScriptTarget.ES2023),
    jsx: !jsx || jsx === ts.JsxEmit.Preserve || jsx === ts.JsxEmit.ReactNative ? ts.JsxEmit.ReactJSX : jsx,
    rewriteRelativeImportExtensions: false,
    sourceMap: true,
    inlineSourceMap: false,
  };
}

export function transpile(ts: TypeScript, options: ts.CompilerOptions, request: Request): Transpiled {
  const { fileName, text, format, facts } = request;
  const edited = facts && applyFacts(ts, fileName, text, facts);
  const {
    outputText,
    sourceMapText = "",
    diagnostics = [],
  } = ts.transpileModule(edited?.text ?? text, {
    // The extensions that fix a format would overrule `format`.
    fileName: fileName.replace(/\.[cm]ts$/, ".ts"),
    compilerOptions: runnable(ts, options, format),
    reportDiagnostics: true,
  });
  const syntaxErrors = diagnostics
    .filter(({ file }) => file?.fileName.endsWith(".json") === false)
    .map(({ code, start = 0, messageText }) => ({
      code,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
      span: { start: edited?.map.toSource(start) ?? start },
    }));
  if (syntaxErrors.length > 0) throw errorsIn(fileName, text, syntaxErrors);
  return {
    code: outputText.replace(MAP_COMMENT, "\n"),
    map: edited ? remapSourceMap(sourceMapText, text, edited) : sourceMapText,
  };
}
