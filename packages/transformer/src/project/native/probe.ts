import { withParsed } from "../../adapters/native/parse.js";
import { isDeclarationFile } from "../../adapters/shared/modules.js";
import { mayBeAnnotated, signFile } from "../../engine/index.js";
import type { Config } from "./config.js";
import type { Server } from "./server.js";
import { readSource } from "./signed-program.js";

/** Whether a project holds anything to expand, found with as little of the compiler's work as will do. */
export function isAnnotated({ api, library }: Server, { fileNames, options, plugin }: Config): boolean {
  const holdsClass = (fileName: string): boolean => {
    const source = isDeclarationFile(fileName) ? undefined : readSource(fileName);
    if (source === undefined || !mayBeAnnotated(fileName, source)) return false;
    return withParsed(api, [[fileName, source]], (file) => !!signFile(library.ts, file, plugin))[0];
  };
  if (fileNames.some(holdsClass)) return true;

  // An import can bring in a file that the tsconfig leaves out.
  const listed = new Set(fileNames);
  const program = api.createProgram(fileNames, { ...options, noLib: true, lib: undefined, types: [] });
  const imported = program.getSourceFileNames().filter((fileName) => !listed.has(fileName));
  program.dispose();
  return imported.some(holdsClass);
}
