// The parts of TypeScript 5.9 and 6, and of ts-patch, that the transform needs and their declarations leave out.
import type * as ts from "typescript";

export type TypeScript = typeof ts & {
  setParentRecursive(root: ts.Node, incremental: boolean): void;
  /** From ts-patch: `createProgram` without plugins. */
  readonly originalCreateProgram?: typeof ts.createProgram;
};

export interface SourceFile extends ts.SourceFile {
  readonly resolvedPath?: string;
  readonly imports?: readonly ts.StringLiteralLike[];
  /** What the builder compares to find the files that have changed. */
  version?: string;
  /** Set when a language service owns the file. */
  readonly scriptSnapshot?: unknown;
  /** Set on a second copy of a package, which stands for the first. */
  readonly redirectInfo?: { readonly unredirected: ts.SourceFile };
  /** The names that are declared at its top level. */
  readonly locals?: ts.SymbolTable;
  /** What `// @ts-nocheck` sets. */
  checkJsDirective?: ts.CheckJsDirective;
}

/** What the emitter asks of the checker. A checker has one. */
interface EmitResolver {
  getConstantValue(node: ts.Node): string | number | undefined;
  isReferencedAliasDeclaration: (node: ts.Node) => boolean;
  markLinkedReferences(node: ts.Node): void;
}

export interface TypeChecker extends ts.TypeChecker {
  getEmitResolver(file: undefined, token: undefined, skipDiagnostics: true): EmitResolver;
}

export type Diagnose = (file?: ts.SourceFile, token?: ts.CancellationToken) => readonly ts.Diagnostic[];

export interface Program extends ts.Program {
  /** What the builder asks for, in place of `getSemanticDiagnostics`, and keeps in `.tsbuildinfo`. */
  getBindAndCheckDiagnostics: Diagnose;
  getRedirectFromOutput(path?: string): { readonly resolvedRef: ts.ResolvedProjectReference } | undefined;
  emitBuildInfo(...args: unknown[]): ts.EmitResult;
  /** The builder sets this on the program that it is given. */
  getBuildInfo?: () => object | undefined;
  /** From ts-patch, which wraps the `emit` of a program that lacks this, to run the ordinary transformers. */
  originalEmit?: ts.Program["emit"];
}
