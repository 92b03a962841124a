import fs from "node:fs";
import path from "node:path";
import type { Diagnostic } from "typescript-7/sync";
import { isFile } from "../../project/paths.js";

const COULD_NOT_WRITE = 5033;

/** A file that would not change is left alone, so that nothing which watches it is woken. Gives tsc's error, if any. */
export function write(fileName: string, text: string): Diagnostic[] {
  try {
    if (isFile(fileName) && fs.readFileSync(fileName, "utf8") === text) return [];
    fs.mkdirSync(path.dirname(fileName), { recursive: true });
    fs.writeFileSync(fileName, text);
    return [];
  } catch (error) {
    const reason = `Could not write file '${fileName}': ${(error as Error).message}.`;
    return [{ pos: -1, end: -1, code: COULD_NOT_WRITE, category: 1, text: reason }];
  }
}
