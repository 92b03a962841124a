import { DiskWatch, expectChanges } from "../../project/disk-watch.js";
import { isInstalled } from "../../project/paths.js";

export const REVISION = "~revision";

/**
 * Under `--watch --runInBand`, Jest keeps compiled files in memory by their own time of change and never asks for a
 * cache key. It does start afresh for a config that serialises differently, and the transformer's options are part of
 * the config: so they are given a number that grows whenever a file that a class depends on has changed.
 */
export class Revision {
  private readonly disk = new DiskWatch();
  private count = 0;

  constructor(transformerOptions: object) {
    Reflect.defineProperty(transformerOptions, "toJSON", {
      configurable: true,
      value: () => ({ ...transformerOptions, ...this.mark() }),
    });
  }

  dependOn(fileNames: readonly string[]): void {
    for (const fileName of fileNames) if (!isInstalled(fileName)) this.disk.add(fileName);
  }

  private mark(): { [REVISION]?: number } {
    if (this.disk.changes().length > 0) {
      this.count++;
      expectChanges();
    }
    return this.count > 0 ? { [REVISION]: this.count } : {};
  }
}
