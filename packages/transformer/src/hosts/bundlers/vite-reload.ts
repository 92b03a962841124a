// A hot update runs a module again and keeps the page's state. If that module declares a class, the state would hold
// instances of the old class, which the new one refuses. So the page reloads instead.
import path from "node:path";

/** The part of Vite's `EnvironmentModuleNode` that is used. */
interface ModuleNode {
  readonly file: string | null;
  readonly isSelfAccepting?: boolean;
  readonly importers: ReadonlySet<ModuleNode>;
  readonly acceptedHmrDeps: ReadonlySet<ModuleNode>;
}

/** The part of Vite's `DevEnvironment` that is used. */
export interface Environment {
  readonly config: { readonly consumer: string; readonly root: string };
  readonly moduleGraph: {
    invalidateModule(module: ModuleNode, seen: Set<ModuleNode>, timestamp: number, isHmr: boolean): void;
  };
  readonly hot: { send(payload: { type: "full-reload" }): void };
  readonly logger: { info(message: string, options: { timestamp: boolean }): void };
}

export interface HotUpdate {
  readonly modules: readonly ModuleNode[];
  readonly timestamp: number;
}

/** The changed modules and their importers, up to those that accept an update. */
function runAgain(changed: readonly ModuleNode[]): ModuleNode[] {
  const reached = new Set(changed);
  for (const module of reached) {
    if (module.isSelfAccepting) continue;
    for (const importer of module.importers) if (!importer.acceptedHmrDeps.has(module)) reached.add(importer);
  }
  return Array.from(reached);
}

/** Returns what Vite's `hotUpdate` hook must: no modules if the page reloads, else `undefined`. */
export function reloadIfClassIsReplaced(
  { config, moduleGraph, hot, logger }: Environment,
  { modules, timestamp }: HotUpdate,
  declaresClass: (fileName: string) => boolean,
): [] | undefined {
  if (config.consumer !== "client") return undefined;
  const classFile = runAgain(modules).find(({ file }) => file && declaresClass(file))?.file;
  if (!classFile) return undefined;
  const seen = new Set<ModuleNode>();
  for (const module of modules) moduleGraph.invalidateModule(module, seen, timestamp, true);
  logger.info(`page reload ${path.relative(config.root, classFile)}`, { timestamp: true });
  hot.send({ type: "full-reload" });
  return [];
}
