import { expectChanges } from "../../project/disk-watch.js";
import { spelledAsOnDisk } from "../shared/file-names.js";
import type { SourceFile } from "../shared/source-file.js";
import { filesToWatch } from "../shared/watching.js";

/** The part of Vite's file watcher that is used. */
export interface Watcher {
  add(fileNames: readonly string[]): unknown;
  on(event: "all", listener: (event: string, fileName: string) => void): unknown;
  emit(event: "change", fileName: string): unknown;
}

interface Served {
  readonly reopen: () => SourceFile;
  fingerprint?: string;
  dependencies?: ReadonlySet<string>;
}

/**
 * When an edit makes a class expand differently, reports the class's own file as changed, so that hot updates and
 * Vitest's reruns follow by themselves. `addWatchFile` would not do: Vite does not transform a module again for a
 * change in a file that it also imports, and it would reload the page for edits that change no class.
 */
export class Dependents {
  private readonly served = new Map<string, Served>();
  private readonly watched = new Set<string>();
  private readonly classFiles = new Set<string>();

  constructor(private readonly watcher: Watcher) {
    watcher.on("all", (event, fileName) => {
      if (/\.([cm]?[jt]sx?|json)$/.test(fileName)) this.update(event, spelledAsOnDisk(fileName));
    });
  }

  /** Opens a file, and remembers how to open it again. */
  track(givenName: string, reopen: () => SourceFile): SourceFile {
    const fileName = spelledAsOnDisk(givenName);
    // Another environment may still hold an earlier expansion, so the first is the one to compare with.
    const served: Served = { reopen, fingerprint: this.served.get(fileName)?.fingerprint };
    this.served.set(fileName, served);
    const file = reopen();
    if (file.declaresClass) this.classFiles.add(fileName);
    served.fingerprint ??= file.fingerprint;
    served.dependencies = new Set(filesToWatch(file.dependencies));
    const unwatched = Array.from(served.dependencies).filter((name) => !this.watched.has(name));
    for (const name of unwatched) this.watched.add(name);
    if (unwatched.length > 0) this.watcher.add(unwatched);
    return file;
  }

  /** Whether a page may hold instances of a class from this file. */
  hasDeclaredClass(fileName: string): boolean {
    return this.classFiles.has(spelledAsOnDisk(fileName));
  }

  private update(event: string, changed: string): void {
    expectChanges();
    // Vite sees to the changed file itself, and the text that is remembered for it is out of date.
    if (event !== "add") this.served.delete(changed);
    for (const [fileName, { reopen, fingerprint, dependencies }] of Array.from(this.served)) {
      // A new file may be one that an import was missing, or may declare globals.
      if (event !== "add" && dependencies?.has(changed) === false) continue;
      const now = this.fingerprintNow(fileName, reopen);
      if (now === undefined || now !== fingerprint) this.watcher.emit("change", fileName);
    }
  }

  private fingerprintNow(fileName: string, reopen: () => SourceFile): string | undefined {
    try {
      this.served.delete(fileName);
      return this.track(fileName, reopen).fingerprint;
    } catch {
      // The transform that this sets off meets the same error, and shows it.
      return undefined;
    }
  }
}
