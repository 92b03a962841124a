import path from "node:path";
import { isInstalled } from "../../project/paths.js";
import type { SourceFile } from "../shared/source-file.js";

/** The files to watch on a file's behalf. Like the bundlers, it leaves installed packages out. */
export function filesToWatch(file: SourceFile): string[] {
  return file.dependencies.filter((name) => !isInstalled(name)).map((name) => path.normalize(name));
}

/** The part of Rollup's plugin context that is used. Vite's is the same. */
export interface PluginContext {
  readonly meta: { readonly watchMode: boolean };
  addWatchFile(fileName: string): void;
  warn(message: string): void;
}

export function watchInBuild(context: PluginContext, file: SourceFile): void {
  if (context.meta.watchMode) for (const name of filesToWatch(file)) context.addWatchFile(name);
}
