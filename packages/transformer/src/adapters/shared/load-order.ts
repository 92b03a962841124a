import type * as ts from "typescript";
import { isDeclarationFile } from "../../engine/file-kinds.js";
import type { Compiler, Entity } from "./compiler.js";
import { modulesOf, resolveAlias } from "./modules.js";

/** Finds the imports that would make a subclass load before its parent. Files go by their names. */
export class LoadOrder {
  private heirs: Map<string, Set<string>> | undefined;
  private readonly loads = new Map<string, readonly string[]>();

  constructor(private readonly compiler: Compiler) {}

  breaks(from: string, to: string): boolean {
    if (from === to) return false;
    const heirs = (this.heirs ??= this.findHeirs()).get(from);
    if (!heirs) return false;
    const reached = new Set([to]);
    for (const file of reached) {
      if (heirs.has(file)) return true;
      for (const next of this.loadedBy(file)) if (next !== from) reached.add(next);
    }
    return false;
  }

  private sourceFile(fileName: string): ts.SourceFile | undefined {
    return isDeclarationFile(fileName) ? undefined : this.compiler.files.parsed(fileName);
  }

  /** For each file, the other files that extend one of its classes as they load. */
  private findHeirs(): Map<string, Set<string>> {
    const { ts, checker, declarations, files, each } = this.compiler;
    const clauses = files.names().flatMap((file) =>
      (this.sourceFile(file)?.statements ?? []).flatMap((statement) => {
        const clause =
          ts.isClassDeclaration(statement) &&
          statement.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
        return clause && clause.types[0] ? [{ file, expression: clause.types[0].expression }] : [];
      }),
    );
    const heirs = new Map<string, Set<string>>();
    each(clauses, ({ file, expression }) => {
      const name = checker.getSymbolAtLocation(expression);
      const parent = name && declarations.fileOf(resolveAlias(this.compiler, name));
      if (parent && parent !== file) heirs.set(parent, (heirs.get(parent) ?? new Set<string>()).add(file));
    });
    return heirs;
  }

  /** The files that may load with this one. A class imported as a type counts, as a field's check may import it. */
  private loadedBy(fileName: string): readonly string[] {
    let files = this.loads.get(fileName);
    if (!files) {
      const file = this.sourceFile(fileName);
      files = this.compiler
        .each(file ? modulesOf(this.compiler, file) : [], (each) => this.loadedThrough(each.statement, each.module))
        .flat()
        .filter((each) => each !== undefined);
      this.loads.set(fileName, files);
    }
    return files;
  }

  private loadedThrough(
    statement: ts.ImportDeclaration | ts.ExportDeclaration,
    module: Entity,
  ): (string | undefined)[] {
    const { ts, checker, declarations, each } = this.compiler;
    const file = declarations.fileOf(module);
    if (ts.isExportDeclaration(statement)) return statement.isTypeOnly ? [] : [file];
    const named = statement.importClause?.namedBindings;
    if (!named || !ts.isNamedImports(named)) return [file];
    return each(named.elements, (element) => {
      const name = checker.getSymbolAtLocation(element.name);
      const target = name && resolveAlias(this.compiler, name);
      if (!target || !(target.flags & ts.SymbolFlags.Value)) return undefined;
      if (!ts.isTypeOnlyImportOrExportDeclaration(element)) return file;
      return target.flags & ts.SymbolFlags.Class ? declarations.fileOf(target) : undefined;
    });
  }
}
