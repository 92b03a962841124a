import path from "node:path";

/** An absolute path as the compiler spells it, with forward slashes on Windows too. */
export function compilerPath(fileName: string): string {
  return path.resolve(fileName).replaceAll(path.sep, "/");
}

export function isInstalled(fileName: string): boolean {
  return /[\\/]node_modules[\\/]/.test(fileName);
}
