import type * as ts from "typescript";
import { isText, type Syntax } from "./syntax.js";

/** An export of a module, by the specifier that the file wrote. */
export interface Origin {
  readonly specifier: string;
  /** Absent for the module as a whole. */
  readonly name?: string;
}

/** Where the names that a file imports come from. */
export class Imports {
  private readonly origins = new Map<string, Origin>();

  constructor(
    private readonly syntax: Syntax,
    file: ts.SourceFile,
  ) {
    for (const statement of file.statements) {
      if (syntax.isImportEqualsDeclaration(statement) && syntax.isExternalModuleReference(statement.moduleReference))
        this.add(statement.name, statement.moduleReference.expression);
      if (!syntax.isImportDeclaration(statement)) continue;
      const { importClause, moduleSpecifier } = statement;
      const named = importClause?.namedBindings;
      if (named && syntax.isNamespaceImport(named)) this.add(named.name, moduleSpecifier);
      else
        for (const { name, propertyName = name } of named?.elements ?? [])
          this.add(name, moduleSpecifier, propertyName.text);
    }
  }

  /** Each origin, by its name in the file. */
  all(): ReadonlyMap<string, Origin> {
    return this.origins;
  }

  /** The import that `name` or `namespace.name` stands for, if no local declaration hides it. */
  originOf(node: ts.Node): Origin | undefined {
    if (this.syntax.isIdentifier(node)) return this.origins.get(node.text);
    if (!this.syntax.isPropertyAccessExpression(node)) return undefined;
    const namespace = this.originOf(node.expression);
    return namespace && namespace.name === undefined ? { ...namespace, name: node.name.text } : undefined;
  }

  private add({ text }: ts.Identifier, specifier: ts.Node, name?: string): void {
    if (this.syntax.isStringLiteral(specifier)) this.origins.set(text, { specifier: specifier.text, name });
  }
}

/** A line that has its meaning only above the first statement. */
const PRAGMA = /^(#!|\/\/\/ *<|\/\/ *@ts-(no)?check|\/\*+ *@jsx.*\*\/).*/gm;

/** CommonJS output runs each import where it stands, so one that follows code comes too late for that code. */
export function endOfOpeningImports(syntax: Syntax, file: ts.SourceFile): number {
  const { ExpressionStatement, ExportDeclaration, InterfaceDeclaration, TypeAliasDeclaration } = syntax.SyntaxKind;
  const opening = file.text.slice(0, file.statements.at(0)?.getStart());
  const pragma = [...opening.matchAll(PRAGMA)].at(-1);
  let end = pragma ? pragma.index + pragma[0].length : 0;
  for (const each of file.statements) {
    const isDirective =
      each.kind === ExpressionStatement && isText(syntax, (each as ts.ExpressionStatement).expression);
    if (isDirective || syntax.isImportDeclaration(each) || syntax.isImportEqualsDeclaration(each)) end = each.end;
    else if (![ExportDeclaration, InterfaceDeclaration, TypeAliasDeclaration].includes(each.kind)) break;
  }
  return end;
}
