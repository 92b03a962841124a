// A project without `isolatedModules` may hold code that one file's text is not enough to compile. The program is asked
// about those places, and the answers are written into the text.
import type * as ts from "typescript";
import { insert, replace, rewrite, type Edit, type Rewritten } from "../../engine/text/rewrite.js";

type TypeScript = typeof ts;
type Binding = ts.ImportSpecifier | ts.ExportSpecifier | ts.ImportClause;

export interface CrossFileFacts {
  /** The imports and exports that have nothing behind them at run time. */
  readonly types: readonly string[];
  /** The members of `declare const enum`s that the file reads, as written, with their values. */
  readonly constants: readonly (readonly [access: string, value: string | number])[];
}

/** A file's named imports and exports that are not marked `type`. */
function bindingsOf(ts: TypeScript, file: ts.SourceFile): Binding[] {
  const bindings = file.statements.flatMap((statement): readonly Binding[] => {
    if (ts.isExportDeclaration(statement) && statement.exportClause && ts.isNamedExports(statement.exportClause))
      return statement.exportClause.elements;
    const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
    if (!clause?.namedBindings) return clause ? [clause] : [];
    return ts.isNamedImports(clause.namedBindings) ? clause.namedBindings.elements : [];
  });
  return bindings.filter((binding) => !ts.isTypeOnlyImportOrExportDeclaration(binding));
}

function keyOf(ts: TypeScript, binding: Binding): string {
  return `${ts.isExportSpecifier(binding) ? "export" : "import"} ${binding.name?.text}`;
}

/** Calls `visit` with each `a.b` and `a["b"]`. */
function forEachAccess(
  ts: TypeScript,
  file: ts.SourceFile,
  visit: (access: ts.AccessExpression, member: string) => void,
): void {
  const walk = (node: ts.Node): void => {
    if (ts.isPropertyAccessExpression(node)) visit(node, node.name.text);
    else if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
      visit(node, node.argumentExpression.text);
    node.forEachChild(walk);
  };
  walk(file);
}

export class CrossFileReader {
  private memberNames: ReadonlySet<string> | undefined;

  constructor(
    private readonly ts: TypeScript,
    private readonly program: ts.Program,
  ) {}

  factsOf(file: ts.SourceFile): CrossFileFacts {
    const { ts } = this;
    const checker = this.program.getTypeChecker();
    const types = bindingsOf(ts, file).filter(({ name }) => this.isErased(name && checker.getSymbolAtLocation(name)));
    const memberNames = (this.memberNames ??= this.findMemberNames());
    const constants = new Map<string, string | number>();
    forEachAccess(ts, file, (access, member) => {
      if (!memberNames.has(member) || !this.isErased(checker.getSymbolAtLocation(access.expression))) return;
      const value = checker.getConstantValue(access);
      if (value !== undefined) constants.set(access.getText(file), value);
    });
    return { types: types.map((binding) => keyOf(ts, binding)), constants: Array.from(constants) };
  }

  private isErased(symbol: ts.Symbol | undefined): boolean {
    const { ts } = this;
    const target =
      symbol && symbol.flags & ts.SymbolFlags.Alias ? this.program.getTypeChecker().getAliasedSymbol(symbol) : symbol;
    if (!target?.declarations) return false;
    const isAmbient = (node: ts.Declaration): boolean =>
      node.getSourceFile().isDeclarationFile || !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient);
    return target.flags & ts.SymbolFlags.ConstEnum
      ? target.declarations.every(isAmbient)
      : !(target.flags & ts.SymbolFlags.Value);
  }

  /** To ask the checker about every `a.b` would type-check the file, so only these names are asked about. */
  private findMemberNames(): Set<string> {
    const { ts } = this;
    const names = new Set<string>();
    const walk = (node: ts.Node): void => {
      if (ts.isEnumMember(node) && "text" in node.name) names.add(node.name.text);
      node.forEachChild(walk);
    };
    for (const file of this.program.getSourceFiles()) if (/\bconst\s+enum\b/.test(file.text)) walk(file);
    return names;
  }
}

export function applyFacts(
  ts: TypeScript,
  fileName: string,
  text: string,
  facts: CrossFileFacts,
): Rewritten | undefined {
  if (facts.types.length + facts.constants.length === 0) return undefined;
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
  const spanOf = (node: ts.Node): Edit["span"] => ({ start: node.getStart(), end: node.end });
  const edits = bindingsOf(ts, file)
    .filter((binding) => facts.types.includes(keyOf(ts, binding)))
    .map((binding) => insert(binding.getStart(), "type ", spanOf(binding)));
  const constants = new Map(facts.constants);
  forEachAccess(ts, file, (access) => {
    const value = constants.get(access.getText());
    if (value !== undefined) edits.push(replace(spanOf(access), literalOf(ts, access, value)));
  });
  return rewrite(text, edits);
}

function literalOf(ts: TypeScript, { parent }: ts.Node, value: string | number): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (value < 0) return `(${value})`;
  return ts.isPropertyAccessExpression(parent) ? `${value} ` : String(value);
}
