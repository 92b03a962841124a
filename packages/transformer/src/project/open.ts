import path from "node:path";
import type * as ts from "typescript";
import { CachedProject } from "./cached-project.js";
import { ClassicProgram } from "./classic/live-program.js";
import { findCompiler } from "./compiler.js";
import { resolveConfigFile } from "./config-files.js";
import { NativeProgram } from "./native/live-program.js";
import { compilerPath } from "./paths.js";
import type { Project } from "./project.js";

/** Opens a tsconfig with the TypeScript that is installed beside it. */
export function openProject(given: string): Project {
  const configFile = resolveConfigFile(given);
  const compiler = findCompiler(path.dirname(configFile));
  const program =
    compiler.kind === "native"
      ? new NativeProgram(compiler, compilerPath(configFile))
      : new ClassicProgram(compiler.require("typescript") as typeof ts, compilerPath(configFile));
  return new CachedProject(configFile, program, compiler.version);
}
