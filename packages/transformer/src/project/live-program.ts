import type * as ts from "typescript";
import type { Compiler } from "../adapters/shared/compiler.js";
import type { ExpandedFile, SignedFile } from "../engine/index.js";
import type { CompilerError, Transpiler } from "./transpile.js";

export interface Settings {
  /** The files that the tsconfig includes. */
  readonly fileNames: readonly string[];
  readonly options: ts.CompilerOptions;
  /** The tsconfig, and those that it extends or references. */
  readonly configFiles: readonly string[];
}

export type Texts = ReadonlyMap<string, { readonly text: string }>;

/** Emits one file's declarations, and their map if it can, as file names and texts. */
export type Declarer = (fileName: string) => {
  readonly outputs: readonly (readonly [string, string])[];
  readonly errors: readonly CompilerError[];
};

/** A program over signed text, at one moment. */
export interface Moment {
  readonly compiler: Compiler;
  expand(signed: SignedFile): ExpandedFile;
  signedFiles(): SignedFile[];
  /** `texts` take the place of the signed texts. */
  declarer(texts: Texts): Declarer;
}

/**
 * One compiler's way to keep a tsconfig's program in step with the disk. It builds the program when that is first
 * needed. File names are spelled as `compilerPath` does.
 */
export interface LiveProgram {
  readonly transpiler: Transpiler;
  /** Catches up with the disk. `subject` is the file that is about to be worked on. */
  refresh(subject?: string): Settings;
  /** Catches up with the disk and signs a file, with `text` in its place if that is given. */
  sign(fileName: string, text?: string): SignedFile | undefined;
  /** The program, with this file in it. It is the same object until something changes. */
  including(fileName: string): Moment;
  /** As of the last look at the disk. */
  readonly settings: Settings;
  close(): void;
}
