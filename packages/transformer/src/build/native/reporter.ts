import path from "node:path";
import type { Diagnostic } from "typescript-7/sync";
import type { Options } from "../../project/native/config.js";
import type { Server } from "../../project/native/server.js";

/** The values of the compiler's `DiagnosticCategory`. */
export const CATEGORIES = { warning: 0, error: 1 };

export function failsBuild({ category }: Diagnostic): boolean {
  return category !== (CATEGORIES.warning as Diagnostic["category"]);
}

const CLEAR_SCREEN = "\x1b[2J\x1b[3J\x1b[H";

function grey(text: string): string {
  return `\x1b[90m${text}\x1b[0m`;
}

export function countErrors(count: number): string {
  return `Found ${count} ${count === 1 ? "error" : "errors"}`;
}

/** Prints what tsc prints, in its words. */
export class Reporter {
  private readonly pretty: boolean;

  constructor(
    private readonly server: Server,
    private readonly options: Options,
  ) {
    const { NO_COLOR, FORCE_COLOR } = process.env;
    this.pretty = options.pretty ?? (!NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY));
  }

  diagnostics(found: readonly Diagnostic[]): void {
    const { api, library } = this.server;
    const format = (each: Diagnostic): string =>
      this.pretty
        ? `${library.sync.formatDiagnosticsWithColorAndContext([each], api)}\n`
        : library.sync.formatDiagnostics([each], api);
    if (!this.options.quiet) process.stdout.write(found.map(format).join(""));
  }

  /** The table that ends a pretty report. */
  summary(found: readonly Diagnostic[]): void {
    if (!this.pretty || this.options.quiet || found.length === 0) return;
    const files = new Map<string, { count: number; place: string }>();
    for (const { fileName, startPosition } of found) {
      if (!fileName) continue;
      const place = this.relative(fileName) + grey(`:${(startPosition?.line ?? 0) + 1}`);
      const row = files.get(fileName) ?? { count: 0, place };
      files.set(fileName, { ...row, count: row.count + 1 });
    }
    const rows = Array.from(files.keys())
      .sort()
      .flatMap((fileName) => files.get(fileName) ?? []);
    const table = rows.map(({ count, place }) => `${String(count).padStart("Errors".length)}  ${place}`);
    const inOneFile = (): string => ` in ${found.length > 1 ? "the same file, starting at: " : ""}${rows[0].place}`;
    const where =
      rows.length > 1 ? ` in ${rows.length} files.\n\nErrors  Files\n${table.join("\n")}` : rows[0] ? inOneFile() : ".";
    process.stdout.write(`\n${countErrors(found.length)}${where}\n\n`);
  }

  status(text: string): void {
    const time = new Date().toLocaleTimeString("en-US", { hour: "2-digit", minute: "2-digit", second: "2-digit" });
    const plain = time.replace(/\s/, " ");
    if (!this.options.quiet) process.stdout.write(`${this.pretty ? `[${grey(plain)}]` : `${plain} -`} ${text}\n\n`);
  }

  clearScreen(): void {
    if (process.stdout.isTTY && !this.options.preserveWatchOutput) process.stdout.write(CLEAR_SCREEN);
  }

  lines(lines: readonly string[]): void {
    process.stdout.write(lines.map((line) => `${line}\n`).join(""));
  }

  relative(fileName: string): string {
    return path.relative(this.server.api.getCurrentDirectory(), fileName).replaceAll(path.sep, "/");
  }
}
