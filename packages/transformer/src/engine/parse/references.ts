import type * as ts from "typescript";
import { RUNTIME_SPECIFIERS } from "../file-kinds.js";
import { contains, type Span } from "../text/span-map.js";
import { asMarker, MARKERS, type Marker } from "./markers.js";
import type { TraceImport } from "./reexports.js";
import type { RuntimeImport } from "./spec.js";
import { isClass, spanOf, walk, type Syntax } from "./syntax.js";

export { RUNTIME_SPECIFIERS };

interface Binding {
  readonly local: string;
  readonly text: string;
  /** The marker that it is, or the markers that it holds as a namespace. */
  readonly means?: Marker | readonly Marker[];
  /** The runtime's specifier, if it leads there. */
  readonly runtime?: string;
}

interface Imported {
  readonly statement: ts.Node;
  readonly specifier: string;
  readonly required: boolean;
  readonly bindings: readonly Binding[];
}

/** `path` leads from the module to what `name` imports. */
function readBinding(trace: TraceImport, specifier: string, name: ts.Identifier, path: readonly string[]): Binding {
  const [local, text] = [name.text, path.length > 0 ? name.parent.getText() : name.text];
  const marker = asMarker(path[0]);
  const source = name.getSourceFile().text;
  const candidates = marker ? [marker] : MARKERS.filter((each) => source.includes(`${local}.${each}`));
  const traced = candidates.map((each) => trace(specifier, marker ? path : [...path, each]));
  const isWholeRuntime = path.length === 0 && RUNTIME_SPECIFIERS.includes(specifier);
  const runtime = isWholeRuntime ? specifier : traced.find(Boolean);
  const held = isWholeRuntime ? MARKERS : candidates.filter((_, index) => traced[index]);
  return runtime ? { local, text, runtime, means: marker ?? held } : { local, text };
}

/** An import of the runtime, or of a module that re-exports its markers. */
function readImport(syntax: Syntax, statement: ts.Statement, trace: TraceImport): Imported | undefined {
  const required = syntax.isImportEqualsDeclaration(statement);
  let [from, named]: [ts.Node?, (ts.NamedImportBindings | ts.ImportEqualsDeclaration)?] = [];
  if (required && syntax.isExternalModuleReference(statement.moduleReference))
    [from, named] = [statement.moduleReference.expression, statement];
  if (syntax.isImportDeclaration(statement))
    [from, named] = [statement.moduleSpecifier, statement.importClause?.namedBindings];
  if (!from || !named || !syntax.isStringLiteral(from)) return undefined;

  const specifier = from.text;
  const bindings =
    named.kind === syntax.SyntaxKind.NamedImports
      ? named.elements.map(({ name, propertyName = name }) => readBinding(trace, specifier, name, [propertyName.text]))
      : [readBinding(trace, specifier, named.name, [])];
  const isRuntime = RUNTIME_SPECIFIERS.includes(specifier) || bindings.some(({ runtime }) => runtime);
  return isRuntime ? { statement, specifier, required, bindings } : undefined;
}

/** How one file uses names: the runtime's markers above all. One walk finds everything. */
export class References {
  readonly names = new Set<string>();
  readonly bindings = new Set<string>();
  readonly evaluated = new Set<string>();
  readonly classNames = new Set<string>();
  readonly classPaths = new Set<string>();
  readonly variableNames = new Set<string>();
  readonly classes: ts.ClassLikeDeclaration[] = [];

  /** Each expression that names a marker. */
  private readonly uses = new Map<ts.Node, Marker>();
  /** The declaration of each name; `undefined` for a name that has several. */
  private readonly declarations = new Map<string, ts.Node | undefined>();
  private readonly claimed = new Set<ts.Node>();
  private readonly mentions: ts.Identifier[] = [];
  private readonly imports: readonly Imported[];

  constructor(
    private readonly syntax: Syntax,
    file: ts.SourceFile,
    trace: TraceImport,
  ) {
    this.imports = file.statements.flatMap((statement) => readImport(syntax, statement, trace) ?? []);
    if (this.imports.length > 0) this.scan(file);
  }

  markerAt(node: ts.Node): Marker | undefined {
    return this.uses.get(node);
  }

  /** The declaration that a name must refer to, as the file has no other. */
  soleDeclarationOf(name: string): ts.Node | undefined {
    return this.declarations.get(name);
  }

  /** Notes that a use has been understood, and will be gone from the output. */
  claim(node: ts.Node): void {
    this.claimed.add(node);
  }

  unclaimed(): [ts.Node, Marker][] {
    return [...this.uses].filter(([node]) => !this.claimed.has(node));
  }

  runtimeImports(): RuntimeImport[] {
    const isClaimed = (mention: ts.Node): boolean => this.claimed.has(mention) || this.claimed.has(mention.parent);
    const isSpent = (local: string): boolean => {
      const mentions = this.mentions.filter(({ text }) => text === local);
      return mentions.length > 0 && mentions.every(isClaimed);
    };
    return this.imports.map(({ statement, specifier, required, bindings }) => {
      const kept = bindings.filter(({ local }) => !isSpent(local)).map(({ text }) => text);
      const runtime = bindings.find((each) => each.runtime)?.runtime ?? specifier;
      const hasDefault = this.syntax.isImportDeclaration(statement) && !!statement.importClause?.name;
      const isTrimmed = kept.length < bindings.length && !hasDefault;
      return { span: spanOf(statement), specifier, runtime, required, kept: isTrimmed ? kept : undefined };
    });
  }

  private scan(file: ts.SourceFile): void {
    const { syntax } = this;
    const meanings = new Map(
      this.imports.flatMap(({ bindings }) => bindings.map(({ local, means }) => [local, means])),
    );
    const candidates: ts.Identifier[] = [];
    const shadows: { name: string; scope: Span }[] = [];

    walk(file, (node) => {
      if (isClass(syntax, node)) this.classes.push(node);
      if (!syntax.isIdentifier(node)) return;
      this.names.add(node.text);
      const role = this.roleOf(node);
      if (role === "binding") this.noteBinding(node);
      if (role === "reference" && this.isEvaluated(node)) this.evaluated.add(node.text);
      if (!meanings.get(node.text)) return;
      if (role === "reference") candidates.push(node);
      const scope = role === "binding" && this.scopeOf(node);
      if (scope) shadows.push({ name: node.text, scope });
    });

    for (const node of candidates) {
      if (shadows.some(({ name, scope }) => name === node.text && contains(scope, spanOf(node)))) continue;
      this.mentions.push(node);
      const means = meanings.get(node.text) ?? [];
      const member = syntax.isPropertyAccessExpression(node.parent) && asMarker(node.parent.name.text);
      if (typeof means === "string") this.uses.set(node, means);
      else if (member && means.includes(member)) this.uses.set(node.parent, member);
    }
  }

  private roleOf(node: ts.Identifier): "binding" | "reference" | "label" {
    const kinds = this.syntax.SyntaxKind;
    const parent = node.parent as ts.Node & { name?: ts.Node; propertyName?: ts.Node; right?: ts.Node };
    switch (parent.kind) {
      case kinds.ShorthandPropertyAssignment:
      case kinds.ExportSpecifier:
        return "reference";
      case kinds.QualifiedName:
        return parent.right === node ? "label" : "reference";
      case kinds.VariableDeclaration:
      case kinds.Parameter:
      case kinds.BindingElement:
      case kinds.FunctionDeclaration:
      case kinds.FunctionExpression:
      case kinds.ClassDeclaration:
      case kinds.ClassExpression:
      case kinds.EnumDeclaration:
      case kinds.ModuleDeclaration:
      case kinds.ImportClause:
      case kinds.ImportSpecifier:
      case kinds.NamespaceImport:
      case kinds.ImportEqualsDeclaration:
        if (parent.name === node) return "binding";
    }
    return parent.name === node || parent.propertyName === node ? "label" : "reference";
  }

  private noteBinding(node: ts.Identifier): void {
    this.declarations.set(node.text, this.bindings.has(node.text) ? undefined : node.parent);
    this.bindings.add(node.text);
    const { VariableDeclaration, Parameter, BindingElement, ModuleDeclaration } = this.syntax.SyntaxKind;
    if (isClass(this.syntax, node.parent) || node.parent.kind === ModuleDeclaration) this.classPaths.add(node.text);
    if (this.syntax.isClassDeclaration(node.parent)) this.classNames.add(node.text);
    if ([VariableDeclaration, Parameter, BindingElement].includes(node.parent.kind)) this.variableNames.add(node.text);
  }

  private isEvaluated({ parent }: ts.Identifier): boolean {
    const { TypeReference, TypeQuery, QualifiedName } = this.syntax.SyntaxKind;
    return parent.kind !== TypeReference && parent.kind !== TypeQuery && parent.kind !== QualifiedName;
  }

  /** Where a local declaration hides an import of its name; `undefined` for the import itself. */
  private scopeOf(name: ts.Identifier): Span | undefined {
    const kinds = this.syntax.SyntaxKind;
    const scopes = [
      kinds.Block,
      kinds.ModuleBlock,
      kinds.CaseBlock,
      kinds.CatchClause,
      kinds.ForStatement,
      kinds.ForOfStatement,
      kinds.ForInStatement,
    ];
    for (let node: ts.Node = name; node.parent; node = node.parent) {
      if (node.kind === kinds.Parameter) return spanOf(node.parent);
      if (scopes.includes(node.kind) || node.kind === kinds.FunctionExpression) return spanOf(node);
    }
    return undefined;
  }
}
