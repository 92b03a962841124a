import { withParsed } from "../../adapters/native/parse.js";
import { isSourceFile, mayBeAnnotated } from "../../engine/file-kinds.js";
import type { Config } from "./config.js";
import { readSource } from "./read-source.js";
import type { Server } from "./server.js";

/** A project's files. An import can bring in one that the tsconfig leaves out, which takes a program to find. */
function* filesOf({ api }: Server, { fileNames, options }: Config): Iterable<string> {
  yield* fileNames;
  const listed = new Set(fileNames);
  const program = api.createProgram(fileNames, { ...options, noLib: true, lib: undefined, types: [] });
  const imported = program.getSourceFileNames().filter((fileName) => !listed.has(fileName));
  program.dispose();
  yield* imported;
}

/** Whether any project holds something to expand, found with as little of the compiler's work as will do. */
export async function isAnyAnnotated(server: Server, projects: readonly Config[]): Promise<boolean> {
  const { api, library } = server;
  for (const config of projects) {
    for (const fileName of filesOf(server, config)) {
      const source = isSourceFile(fileName) ? readSource(fileName) : undefined;
      if (source === undefined || !mayBeAnnotated(fileName, source)) continue;
      const { signFile } = await import("../../engine/index.js");
      if (withParsed(api, fileName, source, (file) => signFile(library.ts, file, config.plugin))) return true;
    }
  }
  return false;
}
