import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

export const TYPESCRIPT_FILE = /\.([cm]?ts|tsx)$/;

/** An absolute path as the compiler spells it, with forward slashes on Windows too. */
export function compilerPath(fileName: string): string {
  return path.resolve(fileName).replaceAll(path.sep, "/");
}

export function isFile(fileName: string): boolean {
  return fs.existsSync(fileName) && fs.statSync(fileName).isFile();
}

export function isInstalled(fileName: string): boolean {
  return /[\\/]node_modules[\\/]/.test(fileName);
}

/** Whether the project in `directory` can load a module. */
export function canResolve(specifier: string, directory: string): boolean {
  try {
    return !!createRequire(path.resolve(directory, "package.json")).resolve(specifier);
  } catch {
    return false;
  }
}

/** A folder and those in it that a wildcard of a tsconfig can reach. */
export function directoriesBelow(directory: string): string[] {
  const entries = fs.existsSync(directory) ? fs.readdirSync(directory, { withFileTypes: true }) : [];
  const children = entries.filter((each) => each.isDirectory() && !/^(\.|node_modules$)/.test(each.name));
  return [directory, ...children.flatMap(({ name }) => directoriesBelow(`${directory}/${name}`))];
}
