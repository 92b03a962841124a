import type * as ts from "typescript";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Imports } from "./imports.js";
import type { References } from "./references.js";
import type { Syntax } from "./syntax.js";

export interface ParseContext {
  readonly syntax: Syntax;
  readonly source: string;
  readonly references: References;
  readonly imports: Imports;
  /** `covered` is the node whose compiler errors would only repeat this one. */
  report(found: Diagnostic, covered?: ts.Node): void;
  /** Hides the compiler's errors in a node that a later stage will report. */
  mute(covered: ts.Node): void;
}
