// Finds tsconfig files, which takes no compiler.
import fs from "node:fs";
import path from "node:path";
import { parse } from "jsonc-parser";
import { UserError } from "./user-error.js";

/** `given` is a tsconfig, or the folder of a tsconfig.json, as for `tsc -p`. */
export function resolveConfigFile(given: string): string {
  const isFolder = fs.statSync(given, { throwIfNoEntry: false })?.isDirectory();
  const configFile = path.resolve(given, isFolder ? "tsconfig.json" : "");
  if (!fs.existsSync(configFile)) throw new UserError(`${configFile} does not exist.`);
  return configFile;
}

export function nearestConfigFile(directory: string): string | undefined {
  const candidate = path.resolve(directory, "tsconfig.json");
  if (fs.existsSync(candidate)) return candidate;
  const parent = path.resolve(directory, "..");
  return parent === path.resolve(directory) ? undefined : nearestConfigFile(parent);
}

/** `references` is not inherited through `extends`, so the file alone tells. */
export function referencesOf(configFile: string): string[] {
  const references: unknown = parse(fs.readFileSync(configFile, "utf8"))?.references;
  return (Array.isArray(references) ? references : [])
    .filter((reference) => typeof reference?.path === "string")
    .map((reference) => resolveConfigFile(path.resolve(path.dirname(configFile), reference.path)));
}

/** A tsconfig, then all that it references, directly or not. */
export function withReferenced(configFile: string): Set<string> {
  const found = new Set([configFile]);
  for (const each of found) for (const next of referencesOf(each)) found.add(next);
  return found;
}
