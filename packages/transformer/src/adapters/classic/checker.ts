import type * as ts from "typescript";
import type { Checker } from "../../engine/index.js";
import { createChecker } from "../shared/checker.js";
import { createClassicCompiler } from "./compiler.js";

/** The engine's view of a TypeScript 5 or 6 program that holds the signed text. */
export function createClassicChecker(typescript: typeof ts, program: ts.Program): Checker<ts.Type> {
  return createChecker(createClassicCompiler(typescript, program)) as Checker<ts.Type>;
}
