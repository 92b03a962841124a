import fs from "node:fs";

/** The share of a build's time that may go to looking at the disk. */
const SHARE_OF_TIME = 1 / 10;

/** Up to this many paths, a look takes a millisecond or two and is never put off. */
const FEW_PATHS = 500;

let lastNewsAt = 0;

/** A host that watches files calls this when it hears of a change, or starts a rebuild. It ends every round. */
export function expectChanges(): void {
  lastNewsAt = performance.now();
}

function stampOf(fileName: string): string | undefined {
  try {
    const stats = fs.statSync(fileName, { throwIfNoEntry: false });
    return stats && `${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}`;
  } catch {
    return undefined;
  }
}

/**
 * Tells which of the paths that a program was made from have changed. Looking at all of them for each file of a build
 * would be quadratic, so one look serves a round: until a file is asked for again, as in a rebuild, or time has passed.
 */
export class DiskWatch {
  private readonly stamps = new Map<string, string | undefined>();
  private readonly round = new Set<string>();
  private roundStarted = 0;
  private roundEnds = 0;

  /** Call it before reading, so that a write during the read counts as a change. The path need not exist. */
  add(fileName: string): void {
    if (!this.stamps.has(fileName)) this.stamps.set(fileName, stampOf(fileName));
  }

  /** The paths that have changed, been made or been removed. Without `subject` it always looks. */
  changes(subject?: string): string[] {
    const isOver = lastNewsAt >= this.roundStarted || performance.now() > this.roundEnds;
    const due = subject === undefined || this.stamps.size <= FEW_PATHS || this.round.has(subject) || isOver;
    const found = due ? this.look() : [];
    if (subject !== undefined) this.round.add(subject);
    return found;
  }

  private look(): string[] {
    const start = performance.now();
    const changed: string[] = [];
    for (const [fileName, before] of this.stamps) {
      const now = stampOf(fileName);
      if (now === before) continue;
      this.stamps.set(fileName, now);
      changed.push(fileName);
    }
    this.round.clear();
    this.roundStarted = start;
    this.roundEnds = start + (performance.now() - start) / SHARE_OF_TIME;
    return changed;
  }
}
