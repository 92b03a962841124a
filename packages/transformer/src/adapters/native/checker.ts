import type { Checker, SignedFile } from "../../engine/index.js";
import { createChecker } from "../shared/checker.js";
import type { Compiler, Type } from "../shared/compiler.js";
import { prefetch } from "./prefetch.js";

export interface NativeChecker extends Checker<Type> {
  /** Fetches in a few messages most of what expanding these files will ask one question at a time. */
  prefetch(files: readonly SignedFile[]): void;
}

/** The engine's view of a TypeScript 7 program that holds the signed text. */
export function createNativeChecker(compiler: Compiler): NativeChecker {
  const checker = createChecker(compiler);
  return { ...checker, prefetch: (files) => prefetch(checker, compiler.each, files) };
}
