import type * as ts from "typescript";
import type { Compiler, Entity } from "./compiler.js";

export function resolveAlias({ ts, checker }: Compiler, symbol: Entity): Entity {
  return symbol.flags & ts.SymbolFlags.Alias
    ? checker.getAliasedSymbol(symbol)
    : checker.getExportSymbolOfSymbol(symbol);
}

export interface ModuleReference {
  readonly statement: ts.ImportDeclaration | ts.ExportDeclaration;
  readonly specifier: string;
  readonly module: Entity;
}

/** The modules that a file imports or re-exports. */
export function modulesOf({ ts, checker, each }: Compiler, file: ts.SourceFile): ModuleReference[] {
  const statements = file.statements.filter((node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node));
  return each(statements, (statement) => {
    const literal = statement.moduleSpecifier;
    const module = literal && checker.getSymbolAtLocation(literal);
    return module && ts.isStringLiteral(literal) ? [{ statement, specifier: literal.text, module }] : [];
  }).flat();
}
