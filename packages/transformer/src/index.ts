import type * as ts from "typescript";
import { readPluginOptions } from "./engine/index.js";
import { transformProgram } from "./project/classic/transform-program.js";

function plugin(
  program: ts.Program,
  host: ts.CompilerHost | undefined,
  entry: { defaults?: unknown },
  extras: { ts: typeof ts },
): ts.Program {
  return transformProgram(
    extras.ts,
    program,
    host ?? extras.ts.createCompilerHost(program.getCompilerOptions()),
    readPluginOptions(entry),
  );
}

export = plugin;
