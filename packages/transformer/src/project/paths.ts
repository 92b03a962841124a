import fs from "node:fs";
import path from "node:path";

export const TYPESCRIPT_FILE = /\.([cm]?ts|tsx)$/;

/** An absolute path as the compiler spells it, with forward slashes on Windows too. */
export function compilerPath(fileName: string): string {
  return path.resolve(fileName).replaceAll(path.sep, "/");
}

export function isInstalled(fileName: string): boolean {
  return /[\\/]node_modules[\\/]/.test(fileName);
}

/** A folder and those in it that a wildcard of a tsconfig can reach. */
export function directoriesBelow(directory: string): string[] {
  const entries = fs.existsSync(directory) ? fs.readdirSync(directory, { withFileTypes: true }) : [];
  const children = entries.filter((each) => each.isDirectory() && !/^(\.|node_modules$)/.test(each.name));
  return [directory, ...children.flatMap(({ name }) => directoriesBelow(`${directory}/${name}`))];
}
