import fs from "node:fs";
import path from "node:path";

/**
 * A path in the case that the disk has. On macOS and Windows a host may spell it in another, such as `c:` for `C:`, and
 * the compiler's lists would then seem to lack the file.
 */
export function spelledAsOnDisk(fileName: string): string {
  const given = path.normalize(fileName);
  try {
    const real = fs.realpathSync.native(given);
    return real.toLowerCase() === given.toLowerCase() ? real : given;
  } catch {
    return given;
  }
}

/** Whether an import has a query, such as `?raw`, under which bundlers give something about a file and not its code. */
export function asksForOtherThanCode(id: string): boolean {
  return /[?&](raw|url|worker|sharedworker)\b/.test(id);
}
