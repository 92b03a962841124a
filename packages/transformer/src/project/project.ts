import type { ExpandedFile, SignedFile } from "../engine/index.js";

/** An annotated file, as the engine left it. */
export interface Expansion {
  readonly signed: SignedFile;
  readonly expanded: ExpandedFile;
  /** The files whose types can change the expansion: all that the file imports, directly or not, and the tsconfig. */
  readonly dependencies: readonly string[];
}

export interface Transpiled {
  readonly code: string;
  /** A source map to the text that was given, as JSON. */
  readonly map: string;
}

/** `"node-commonjs"` leaves `import()` as it is, so that it can load an ES module; `"commonjs"` makes it a `require`. */
export type Format = "esm" | "commonjs" | "node-commonjs";

/**
 * One tsconfig's program, kept up to date between calls. Jest, the bundlers, `register` and the commands that read
 * single files all go through it, on whichever TypeScript the project has.
 */
export interface Project {
  readonly configFile: string;
  /** The files that the tsconfig includes. */
  fileNames(): readonly string[];
  /**
   * `undefined` for a file with nothing to expand. `text` replaces what is on disk, and a file that the tsconfig
   * leaves out is taken in. Files that have changed on disk since the last call are read again.
   */
  expand(fileName: string, text?: string): Expansion | undefined;
  /** Turns one file's TypeScript into JavaScript under the project's options, without checking it. */
  transpile(fileName: string, text: string, format: Format): Transpiled;
  /** All that `transpile` depends on besides its arguments, for a cache key. */
  transpileKey(fileName: string): string;
  /** The other files whose text can change what `transpile` gives. */
  transpileDependencies(fileName: string): readonly string[];
  /** The `.d.ts` text that a build writes for a file. `source` is the file's text. */
  declarations(fileName: string, source: string): Transpiled;
  close(): void;
}
