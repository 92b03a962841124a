import { withParsed } from "../../adapters/native/parse.js";
import { isSourceFile, mayBeAnnotated, RUNTIME_SPECIFIERS } from "../../engine/file-kinds.js";
import type { Config } from "../../project/native/config.js";
import { nativeModules } from "../../project/native/open-module.js";
import { readSource } from "../../project/native/read-source.js";
import type { Server } from "../../project/native/server.js";
import { unlistedFiles } from "./unlisted.js";

/** Enough to go by, without loading the engine. A wrong guess costs time and changes no output. */
const DECORATED = /^[ \t]*@(define|frozen)\b[^]*\bclass\s/m;

/** Each file of a project and its text, read only as far as the caller goes. */
function* sourcesOf({ api }: Server, config: Config): Iterable<readonly [fileName: string, source: string]> {
  const listed = new Map<string, string>();
  for (const fileName of config.fileNames) {
    const source = readSource(fileName) ?? "";
    listed.set(fileName, source);
    yield [fileName, source];
  }
  for (const fileName of unlistedFiles(api, config, listed).filter(isSourceFile))
    yield [fileName, readSource(fileName) ?? ""];
}

/** Whether any project holds something to expand, found with as little of the compiler's work as will do. */
export async function isAnyAnnotated(server: Server, projects: readonly Config[]): Promise<boolean> {
  const { api, library } = server;
  for (const config of projects) {
    for (const [fileName, source] of sourcesOf(server, config)) {
      if (!mayBeAnnotated(fileName, source)) continue;
      if (DECORATED.test(source) && RUNTIME_SPECIFIERS.some((name) => source.includes(name))) return true;
      const { signFile } = await import("../../engine/index.js");
      const open = nativeModules(server, config.options);
      if (withParsed(api, fileName, source, (file) => signFile(library.ts, file, config.plugin, open))) return true;
    }
  }
  return false;
}
