import type * as ts from "typescript";
import type { Compiler } from "./describe.js";

export function resolveAlias({ ts, checker }: Compiler, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias
    ? checker.getAliasedSymbol(symbol)
    : checker.getExportSymbolOfSymbol(symbol);
}

export function fileOf(symbol: ts.Symbol | undefined): ts.SourceFile | undefined {
  return symbol?.declarations?.[0]?.getSourceFile();
}

export interface ModuleReference {
  readonly statement: ts.ImportDeclaration | ts.ExportDeclaration;
  readonly specifier: string;
  readonly module: ts.Symbol;
}

/** The modules that a file imports or re-exports. */
export function modulesOf({ ts, checker }: Compiler, file: ts.SourceFile): ModuleReference[] {
  return file.statements.flatMap((statement) => {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return [];
    const literal = statement.moduleSpecifier;
    const module = literal && checker.getSymbolAtLocation(literal);
    return module && ts.isStringLiteral(literal) ? [{ statement, specifier: literal.text, module }] : [];
  });
}
