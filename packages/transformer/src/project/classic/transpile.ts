import type * as ts from "typescript";
import type { Transpiled } from "../project.js";

const MAP_COMMENT = /\n?\/\/# sourceMappingURL=[^\n]*\s*$/;

export function transpile(
  typescript: typeof ts,
  options: ts.CompilerOptions,
  fileName: string,
  text: string,
  format: "esm" | "commonjs",
): Transpiled {
  const { outputText, sourceMapText } = typescript.transpileModule(text, {
    fileName,
    compilerOptions: {
      ...options,
      module: format === "esm" ? typescript.ModuleKind.ESNext : typescript.ModuleKind.CommonJS,
      moduleResolution: undefined,
      sourceMap: true,
      inlineSourceMap: false,
      inlineSources: true,
    },
  });
  return { code: outputText.replace(MAP_COMMENT, "\n"), map: sourceMapText as string };
}
