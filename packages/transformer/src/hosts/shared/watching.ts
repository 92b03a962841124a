import path from "node:path";
import { isInstalled } from "../../project/paths.js";

/** Those of a file's dependencies that are worth watching. Like the bundlers, it leaves installed packages out. */
export function filesToWatch(dependencies: readonly string[]): string[] {
  return dependencies.filter((name) => !isInstalled(name)).map((name) => path.normalize(name));
}

/** The part of Rollup's plugin context that is used. Vite's is the same. */
export interface PluginContext {
  readonly meta: { readonly watchMode: boolean };
  addWatchFile(fileName: string): void;
  warn(message: string): void;
}

/** Listing the dependencies takes time, so it is done only in watch mode. */
export function watchInBuild(context: PluginContext, dependencies: () => readonly string[]): void {
  if (context.meta.watchMode) for (const name of filesToWatch(dependencies())) context.addWatchFile(name);
}
