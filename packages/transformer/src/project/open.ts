import fs from "node:fs";
import path from "node:path";
import type * as ts from "typescript";
import { ClassicProject } from "./classic/project.js";
import { findCompiler } from "./compiler.js";
import { openNativeProject } from "./native/project.js";
import type { Project } from "./project.js";
import { UserError } from "./user-error.js";

/** `given` is a tsconfig, or the folder of a tsconfig.json, as for `tsc -p`. */
export function resolveConfigFile(given: string): string {
  const isFolder = fs.statSync(given, { throwIfNoEntry: false })?.isDirectory();
  const configFile = path.resolve(given, isFolder ? "tsconfig.json" : "");
  if (!fs.existsSync(configFile)) throw new UserError(`${configFile} does not exist.`);
  return configFile;
}

/** Opens a tsconfig with the TypeScript that is installed beside it. */
export function openProject(given: string): Project {
  const configFile = resolveConfigFile(given);
  const compiler = findCompiler(path.dirname(configFile));
  if (compiler.kind === "native") return openNativeProject(configFile, compiler);
  return new ClassicProject(compiler.require("typescript") as typeof ts, configFile);
}
