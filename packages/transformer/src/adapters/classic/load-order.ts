import type * as ts from "typescript";
import type { Compiler } from "./describe.js";
import { fileOf, modulesOf, resolveAlias } from "./modules.js";

/** Finds the imports that would make a subclass load before its parent. */
export class LoadOrder {
  private heirs: Map<ts.SourceFile, Set<ts.SourceFile>> | undefined;
  private readonly loads = new Map<ts.SourceFile, readonly ts.SourceFile[]>();

  constructor(private readonly compiler: Compiler) {}

  breaks(from: ts.SourceFile, to: ts.SourceFile): boolean {
    const heirs = (this.heirs ??= this.findHeirs()).get(from);
    if (!heirs || from === to) return false;
    const reached = new Set([to]);
    for (const file of reached) {
      if (heirs.has(file)) return true;
      for (const next of this.loadedBy(file)) if (next !== from) reached.add(next);
    }
    return false;
  }

  /** For each file, the other files that extend one of its classes as they load. */
  private findHeirs(): Map<ts.SourceFile, Set<ts.SourceFile>> {
    const { ts, program, checker } = this.compiler;
    const heirs = new Map<ts.SourceFile, Set<ts.SourceFile>>();
    for (const file of program.getSourceFiles()) {
      for (const statement of file.isDeclarationFile ? [] : file.statements) {
        const clause =
          ts.isClassDeclaration(statement) &&
          statement.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
        const name = clause && clause.types[0] && checker.getSymbolAtLocation(clause.types[0].expression);
        const parent = name ? fileOf(resolveAlias(this.compiler, name)) : undefined;
        if (parent && parent !== file) heirs.set(parent, (heirs.get(parent) ?? new Set()).add(file));
      }
    }
    return heirs;
  }

  /** The files that may load with this one. A class imported as a type counts, as a field's check may import it. */
  private loadedBy(file: ts.SourceFile): readonly ts.SourceFile[] {
    let files = this.loads.get(file);
    if (!files) {
      const references = file.isDeclarationFile ? [] : modulesOf(this.compiler, file);
      files = references
        .flatMap(({ statement, module }) => this.loadedThrough(statement, module))
        .filter((each) => !!each);
      this.loads.set(file, files);
    }
    return files;
  }

  private loadedThrough(
    statement: ts.ImportDeclaration | ts.ExportDeclaration,
    module: ts.Symbol,
  ): (ts.SourceFile | undefined)[] {
    const { ts, checker } = this.compiler;
    if (ts.isExportDeclaration(statement)) return statement.isTypeOnly ? [] : [fileOf(module)];
    const named = statement.importClause?.namedBindings;
    if (!named || !ts.isNamedImports(named)) return [fileOf(module)];
    return named.elements.map((element) => {
      const name = checker.getSymbolAtLocation(element.name);
      const target = name && resolveAlias(this.compiler, name);
      if (!target || !(target.flags & ts.SymbolFlags.Value)) return undefined;
      if (!ts.isTypeOnlyImportOrExportDeclaration(element)) return fileOf(module);
      return target.flags & ts.SymbolFlags.Class ? fileOf(target) : undefined;
    });
  }
}
