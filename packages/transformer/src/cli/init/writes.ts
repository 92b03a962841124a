import fs from "node:fs";
import path from "node:path";
import { createSource, writeSources, type Change } from "../../project/source-files.js";

interface NewFile {
  readonly fileName: string;
  readonly text: string;
}

/** A file to change or to create, with the line that tells the user of it. */
export type Write = (Change | NewFile) & { readonly report: string };

/** Writes all of the files or none. */
export function writeAll(writes: readonly Write[]): void {
  const created: string[] = [];
  try {
    for (const { fileName, text } of writes.filter((write) => "fileName" in write)) {
      const firstNewFolder = fs.mkdirSync(path.dirname(fileName), { recursive: true });
      if (firstNewFolder) created.push(firstNewFolder);
      createSource(fileName, text);
      created.push(fileName);
    }
    writeSources(writes.filter((write) => "source" in write));
  } catch (error) {
    for (const name of created) fs.rmSync(name, { recursive: true, force: true });
    throw error;
  }
}
