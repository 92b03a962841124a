import type { TranspileOptions } from "typescript-7/sync";
import { withoutMark, withParsed } from "../../adapters/native/parse.js";
import type { Transpiler } from "../transpile.js";
import type { Server } from "./server.js";

export function nativeTranspiler({ api, library }: Server): Transpiler {
  return {
    ts: library.ts as Transpiler["ts"],
    parse: (fileName, text, use) => withParsed(api, fileName, text, use),
    transpileModule(fileName, text, options) {
      const compilerOptions = options as TranspileOptions["compilerOptions"];
      const output = api.transpileModule(withoutMark(text), { fileName, compilerOptions, reportDiagnostics: true });
      const syntaxErrors = (output.diagnostics ?? [])
        .filter((each) => each.fileName && !each.fileName.endsWith(".json"))
        .map(({ code, pos: start, text: message }) => ({ code, start, message }));
      return { ...output, syntaxErrors };
    },
  };
}
