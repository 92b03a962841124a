import type * as ts from "typescript";
import type { API } from "typescript-7/sync";

/** The compiler counts a byte-order mark in its offsets but drops it from a file's text, so it is given a space. */
export function withoutMark(text: string): string {
  return text.startsWith("\uFEFF") ? ` ${text.slice(1)}` : text;
}

/** Parses texts, by file name, in one message. The trees are good only until `use` returns. */
export function withParsed<Result>(
  api: API,
  texts: readonly (readonly [string, string])[],
  use: (file: ts.SourceFile) => Result,
): Result[] {
  const leases = api.batch(...texts.map(([fileName, text]) => api.createSourceFile.gen(fileName, withoutMark(text))));
  try {
    return leases.map(({ sourceFile }, index) => {
      const [fileName, text] = texts[index];
      return use(
        Object.defineProperties(sourceFile, {
          fileName: { value: fileName, configurable: true },
          text: { value: text, configurable: true },
        }) as unknown as ts.SourceFile,
      );
    });
  } finally {
    api.batch(...leases.map((lease) => lease.dispose.gen()));
  }
}
