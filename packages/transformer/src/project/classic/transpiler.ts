import type * as ts from "typescript";
import type { CompilerError, Transpiler } from "../transpile.js";

export function errorOf(typescript: typeof ts, { code, start = 0, messageText }: ts.Diagnostic): CompilerError {
  return { code, start, message: typescript.flattenDiagnosticMessageText(messageText, "\n") };
}

export function classicTranspiler(typescript: typeof ts): Transpiler {
  return {
    ts: typescript,
    parse: (fileName, text, use) =>
      use(typescript.createSourceFile(fileName, text, typescript.ScriptTarget.Latest, true)),
    transpileModule(fileName, text, compilerOptions) {
      const output = typescript.transpileModule(text, { fileName, compilerOptions, reportDiagnostics: true });
      const syntaxErrors = (output.diagnostics ?? [])
        .filter(({ file }) => file && !file.fileName.endsWith(".json"))
        .map((each) => errorOf(typescript, each));
      return { ...output, syntaxErrors };
    },
  };
}
