import type * as ts from "typescript";
import type { API } from "typescript-7/sync";

/** The compiler counts a byte-order mark in its offsets but drops it from a file's text, so it is given a space. */
export function withoutMark(text: string): string {
  return text.startsWith("\uFEFF") ? ` ${text.slice(1)}` : text;
}

/** Parses a text. The tree is good only until `use` returns. */
export function withParsed<Result>(
  api: API,
  fileName: string,
  text: string,
  use: (file: ts.SourceFile) => Result,
): Result {
  const lease = api.createSourceFile(fileName, withoutMark(text));
  try {
    return use(
      Object.defineProperties(lease.sourceFile, {
        fileName: { value: fileName, configurable: true },
        text: { value: text, configurable: true },
      }) as unknown as ts.SourceFile,
    );
  } finally {
    lease.dispose();
  }
}
