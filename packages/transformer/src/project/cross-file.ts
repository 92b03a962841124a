// A project without `isolatedModules` may hold code that one file's text is not enough to compile. The program is asked
// about those places, and the answers are written into the text.
import type * as ts from "typescript";
import type { Compiler, Entity, Vocabulary } from "../adapters/shared/compiler.js";
import { findModifier, isDottedName, isText, spanOf, walk } from "../engine/parse/syntax.js";
import { insert, replace, type Edit } from "../engine/text/rewrite.js";

type Binding = ts.ImportSpecifier | ts.ExportSpecifier | ts.ImportClause;

export interface CrossFileFacts {
  /** The imports and exports that have nothing behind them at run time. */
  readonly types: readonly string[];
  /** The members of `declare const enum`s that the file reads, as written, with their values. */
  readonly constants: readonly (readonly [access: string, value: unknown])[];
}

/** A file's named imports and exports that are not marked `type`. */
function bindingsOf(ts: Vocabulary, file: ts.SourceFile): Binding[] {
  const bindings = file.statements.flatMap((statement): readonly Binding[] => {
    if (ts.isExportDeclaration(statement))
      return (statement.exportClause as ts.NamedExports | undefined)?.elements ?? [];
    const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
    if (!clause?.namedBindings) return clause ? [clause] : [];
    return ts.isNamedImports(clause.namedBindings) ? clause.namedBindings.elements : [];
  });
  return bindings.filter((binding) => !ts.isTypeOnlyImportOrExportDeclaration(binding));
}

function keyOf(ts: Vocabulary, { kind, name }: Binding): string {
  return `${kind === ts.SyntaxKind.ExportSpecifier ? "export" : "import"} ${name?.text}`;
}

/** Each `a.b.member` and `a.b["member"]`. */
function accessesOf(ts: Vocabulary, file: ts.SourceFile): { access: ts.AccessExpression; member: string }[] {
  const found: { access: ts.AccessExpression; member: string }[] = [];
  walk(file, (node) => {
    const { name, argumentExpression: key } = node as Partial<ts.PropertyAccessExpression> & {
      argumentExpression?: ts.Node;
    };
    const member = ts.isPropertyAccessExpression(node) ? name?.text : key && isText(ts, key) ? key.text : undefined;
    const access = node as ts.AccessExpression;
    if (member !== undefined && isDottedName(ts, access.expression)) found.push({ access, member });
  });
  return found;
}

/** What a name stands for. It is followed through namespaces only, as the member of a value would need its type. */
function entityAt(compiler: Compiler, name: ts.Node): Entity | undefined {
  const { ts, checker } = compiler;
  if (
    ts.isPropertyAccessExpression(name) &&
    !((entityAt(compiler, name.expression)?.flags ?? 0) & ts.SymbolFlags.Module)
  )
    return undefined;
  const symbol = checker.getSymbolAtLocation(name);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function isAmbientConstEnum({ ts, declarations }: Compiler, entity: Entity): boolean {
  const isAmbient = (node: ts.Node | undefined): boolean =>
    !!node &&
    ((node as ts.SourceFile).isDeclarationFile ||
      !!findModifier(node, ts.SyntaxKind.DeclareKeyword) ||
      isAmbient(node.parent));
  return !!(entity.flags & ts.SymbolFlags.ConstEnum) && declarations.all(entity).every(isAmbient);
}

export function crossFileFacts(compiler: Compiler, fileName: string): CrossFileFacts | undefined {
  const { ts, checker, types, files, each } = compiler;
  const file = files.parsed(fileName);
  if (!file) return undefined;
  const erased = each(bindingsOf(ts, file), (binding) => {
    const entity = binding.name && entityAt(compiler, binding.name);
    const isErased = entity && (!(entity.flags & ts.SymbolFlags.Value) || isAmbientConstEnum(compiler, entity));
    return isErased ? [keyOf(ts, binding)] : [];
  });
  const constants = each(accessesOf(ts, file), ({ access, member }) => {
    const entity = entityAt(compiler, access.expression);
    if (!entity || !isAmbientConstEnum(compiler, entity)) return [];
    const property = types.propertyOf(checker.getTypeOfSymbol(entity), member);
    return property ? [[access.getText(), types.valueOf(property)] as const] : [];
  });
  const facts = { types: erased.flat(), constants: constants.flat() };
  return facts.types.length + facts.constants.length > 0 ? facts : undefined;
}

/** Whether the facts change the output. An import that is used only as a type is dropped without them too. */
export function shapeOutput({ types, constants }: CrossFileFacts): boolean {
  return constants.length > 0 || types.some((key) => key.startsWith("export "));
}

function literalOf(ts: Vocabulary, { parent }: ts.Node, value: unknown): string {
  if (typeof value !== "number") return JSON.stringify(value);
  if (value < 0) return `(${value})`;
  return ts.isPropertyAccessExpression(parent) ? `${value} ` : String(value);
}

/** `file` may be the expansion of the text that the facts are about. */
export function editsFor(ts: Vocabulary, file: ts.SourceFile, facts: CrossFileFacts): Edit[] {
  const constants = new Map(facts.constants);
  const marked = bindingsOf(ts, file).filter((binding) => facts.types.includes(keyOf(ts, binding)));
  const inlined = accessesOf(ts, file).filter(({ access }) => constants.has(access.getText()));
  return [
    ...marked.map((binding) => insert(binding.getStart(), "type ", spanOf(binding))),
    ...inlined.map(({ access }) => replace(spanOf(access), literalOf(ts, access, constants.get(access.getText())))),
  ];
}
