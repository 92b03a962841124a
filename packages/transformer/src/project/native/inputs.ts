import fs from "node:fs";
import path from "node:path";
import { DiskWatch } from "../disk-watch.js";
import { directoriesBelow, isInstalled } from "../paths.js";
import type { Config } from "./config.js";

function list(directory: string): string[] {
  try {
    return fs
      .readdirSync(directory, { withFileTypes: true })
      .filter((entry) => !entry.name.startsWith(".") && (!entry.isFile() || /\.([cm]?[jt]sx?|json)$/.test(entry.name)))
      .map(({ name }) => `${directory}/${name}`);
  } catch {
    return [];
  }
}

function addWithAncestors(names: Set<string>, name: string): void {
  for (let each = name; !names.has(each); each = path.posix.dirname(each)) names.add(each);
}

/**
 * What a program was made from. The compiler does not say where it looked for an import in vain, so the folders in
 * which one could turn up count too.
 */
export class Inputs {
  private readonly disk = new DiskWatch();
  private readonly listings = new Map<string, readonly string[]>();
  private readonly packageFolders = new Set<string>();
  private readonly outputs = new Set<string>();

  addConfig({ configFiles, includedFolders, fileNames, options }: Config): void {
    for (const fileName of [...configFiles, ...fileNames]) this.addFile(fileName);
    const isOutput = (folder: string): boolean =>
      [options.outDir, options.declarationDir].some(
        (out) => out && !includedFolders.includes(out) && `${folder}/`.startsWith(`${out}/`),
      );
    for (const folder of includedFolders.flatMap(directoriesBelow)) if (!isOutput(folder)) this.addFolder(folder);
  }

  addFile(fileName: string): void {
    this.disk.add(fileName);
    if (isInstalled(fileName)) return;
    let folder = path.posix.dirname(fileName);
    this.addFolder(folder);
    for (; !this.packageFolders.has(folder); folder = path.posix.dirname(folder)) {
      this.packageFolders.add(folder);
      this.disk.add(path.posix.join(folder, "package.json"));
      const packages = path.posix.join(folder, "node_modules");
      this.addFolder(packages);
      for (const scope of this.listings.get(packages) ?? []) if (/\/@[^/]+$/.test(scope)) this.addFolder(scope);
    }
  }

  /** A file that the build itself writes is no news. */
  addOutput(fileName: string): void {
    addWithAncestors(this.outputs, fileName);
  }

  /** Whether anything has changed since the last call. `subject` is the file that is about to be worked on. */
  haveChanged(subject?: string): boolean {
    return this.disk.changes(subject).filter((name) => !this.listings.has(name) || this.relist(name)).length > 0;
  }

  private addFolder(folder: string): void {
    if (this.listings.has(folder)) return;
    this.disk.add(folder);
    this.listings.set(folder, list(folder));
  }

  private relist(folder: string): boolean {
    const [before, now] = [this.listings.get(folder) ?? [], list(folder)];
    this.listings.set(folder, now);
    const spell = (names: readonly string[]): string => names.filter((name) => !this.outputs.has(name)).join();
    return spell(before) !== spell(now);
  }
}
