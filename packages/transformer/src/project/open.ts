import path from "node:path";
import type * as ts from "typescript";
import { ClassicProject } from "./classic/project.js";
import { findCompiler } from "./compiler.js";
import { resolveConfigFile } from "./config-files.js";
import { openNativeProject } from "./native/project.js";
import type { Project } from "./project.js";

/** Opens a tsconfig with the TypeScript that is installed beside it. */
export function openProject(given: string): Project {
  const configFile = resolveConfigFile(given);
  const compiler = findCompiler(path.dirname(configFile));
  if (compiler.kind === "native") return openNativeProject(configFile, compiler);
  return new ClassicProject(compiler.require("typescript") as typeof ts, configFile);
}
