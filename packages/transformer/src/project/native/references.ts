import path from "node:path";
import { compilerPath, isFile } from "../paths.js";
import { UserError } from "../user-error.js";
import type { Config } from "./config.js";

/** The tsconfig that a reference, or an argument of `-b`, names. */
export function configFileAt(reference: string): string {
  return compilerPath(reference.endsWith(".json") ? reference : path.join(reference, "tsconfig.json"));
}

export function referencesOf({ projectReferences = [] }: Config): string[] {
  return projectReferences.map((each) => configFileAt(each.path));
}

/** These projects and all that they reference, each after those that it needs. */
export function inBuildOrder(roots: readonly Config[], read: (configFile: string) => Config): Config[] {
  const ordered = new Map<string | undefined, Config>();
  const visit = (config: Config, trail: readonly (string | undefined)[]): void => {
    if (ordered.has(config.configFile)) return;
    const through = [...trail, config.configFile];
    for (const { path: reference, circular } of config.projectReferences ?? []) {
      const next = configFileAt(reference);
      if (through.includes(next) && !circular)
        throw new UserError(`Project references may not form a circle:\n${[...through, next].join("\n")}`);
      // The compiler reports a reference that is missing.
      if (!through.includes(next) && !ordered.has(next) && isFile(next)) visit(read(next), through);
    }
    ordered.set(config.configFile, config);
  };
  for (const root of roots) visit(root, []);
  return Array.from(ordered.values());
}
