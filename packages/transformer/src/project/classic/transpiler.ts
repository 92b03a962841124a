import type * as ts from "typescript";
import type { Transpiler } from "../transpile.js";

export function classicTranspiler(typescript: typeof ts): Transpiler {
  return {
    ts: typescript,
    parse: (fileName, text, use) =>
      use(typescript.createSourceFile(fileName, text, typescript.ScriptTarget.Latest, true)),
    transpileModule(fileName, text, compilerOptions) {
      const output = typescript.transpileModule(text, { fileName, compilerOptions, reportDiagnostics: true });
      const syntaxErrors = (output.diagnostics ?? [])
        .filter(({ file }) => file && !file.fileName.endsWith(".json"))
        .map(({ code, start = 0, messageText }) => ({
          code,
          start,
          message: typescript.flattenDiagnosticMessageText(messageText, "\n"),
        }));
      return { ...output, syntaxErrors };
    },
  };
}
