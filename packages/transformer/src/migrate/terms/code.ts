// Writes a term as code for any file: its variables are replaced by their values, and what it names is imported.
import path from "node:path";
import { Node, type SourceFile, SyntaxKind } from "ts-morph";
import { propertyName } from "../../engine/text/quote.js";
import type { Names } from "../names.js";
import { refuse } from "../plan.js";
import { declarationsOf, inPlaceOf, membersOf, variableOf } from "../syntax.js";
import { constantOf, entriesOf, resolve, rootVariable, type Term } from "./term.js";

/** A relative specifier, with the extension that the file's other imports have. */
function specifierOf(target: SourceFile, from: SourceFile): string {
  const sample = from
    .getImportDeclarations()
    .map((declaration) => declaration.getModuleSpecifierValue())
    .find((specifier) => specifier.startsWith("."));
  const relative = path.posix.relative(from.getDirectoryPath(), target.getFilePath()).replace(/^(?!\.\.\/)/, "./");
  if (/\.[cm]?tsx?$/.test(sample ?? "")) return relative;
  return relative.replace(/\.([cm]?)tsx?$/, /\.[cm]?js$/.test(sample ?? "") ? ".$1js" : "");
}

/** The name in `file` of a variable that another file declares or imports. */
function nameIn(names: Names, file: SourceFile, use: Node, variable: Node): string {
  const home = variable.getSourceFile();
  if (home === file || home.isDeclarationFile()) return use.getText();
  const [declaration = variable] = declarationsOf(variable.getSymbol());
  const known = file
    .getImportDeclarations()
    .flatMap((statement) => (statement.isTypeOnly() ? [] : statement.getNamedImports()))
    .find((specifier) => !specifier.isTypeOnly() && declarationsOf(specifier.getSymbol()).includes(declaration));
  if (known) return (known.getAliasNode() ?? known.getNameNode()).getText();
  const source = declaration.getSourceFile();
  if (source === file) return declaration.getSymbol()?.getName() ?? use.getText();
  const isType = Node.isTypeReference(use.getParent());
  if (source.isDeclarationFile() && Node.isImportSpecifier(variable)) {
    const module = variable.getImportDeclaration().getModuleSpecifierValue();
    if (!module.startsWith(".")) return names.imported(file, module, variable.getName(), isType);
  }
  const exported = source.isDeclarationFile()
    ? undefined
    : [...source.getExportedDeclarations()].find(
        ([name, all]) => name !== "default" && all.some((one) => one === declaration),
      );
  if (!exported) refuse(use, `'${use.getText()}' is needed in ${file.getBaseName()}, and has no named export`);
  return names.imported(file, specifierOf(source, file), exported[0], isType);
}

function objectCode(names: Names, file: SourceFile, literal: Node, entries: ReadonlyMap<string, Term>): string {
  const expected = literal.asKind(SyntaxKind.ObjectLiteralExpression)?.getContextualType();
  const isExpected = (name: string): boolean =>
    !expected || expected.isAny() || membersOf(expected).some((member) => member.getProperty(name));
  const pairs = (wanted: boolean): string[] =>
    [...entries]
      .filter(([name]) => isExpected(name) === wanted)
      .map(([name, value]) => `${propertyName(name)}: ${codeOf(names, file, value)}`);
  // The compiler lets a key that the type lacks through only in a spread, which is where it came from.
  const extra = pairs(false).join(", ");
  const all = [...pairs(true), ...(extra ? [`...{ ${extra} }`] : [])];
  return all.length > 0 ? `{ ${all.join(", ")} }` : "{}";
}

/** The text of a term's node, with each variable that `owner` does not declare replaced. */
function substituted(names: Names, file: SourceFile, { node: root, scope }: Term, owner: Node): string {
  const replacementOf = (node: Node): string | undefined => {
    const isReference = Node.isIdentifier(node) || Node.isPropertyAccessExpression(node);
    if (isReference && rootVariable({ node, scope })) {
      const value = resolve({ node, scope });
      if (value?.node !== node) {
        const code = codeOf(names, file, value);
        return inPlaceOf(node, /^[\w$.]+$|^(["'])[^"']*\1$/.test(code) ? code : `(${code})`);
      }
      if (Node.isIdentifier(node)) refuse(node, "this list cannot be written out");
    }
    const variable = variableOf(node);
    const isOwn =
      variable?.getSourceFile() === root.getSourceFile() && owner.containsRange(variable.getPos(), variable.getEnd());
    if (!variable || isOwn || Node.isPropertyAssignment(variable) || Node.isPropertySignature(variable))
      return undefined;
    const name = nameIn(names, file, node, variable);
    return name === node.getText() ? name : inPlaceOf(node, name);
  };
  const print = (node: Node): string => {
    const replacement = replacementOf(node);
    if (replacement !== undefined) return replacement;
    const source = node.getSourceFile().getFullText();
    let text = "";
    let done = node.getStart();
    node.forEachChild((child) => {
      if (child.getStart() < done) return;
      text += source.slice(done, child.getStart()) + print(child);
      done = child.getEnd();
    });
    return text + source.slice(done, node.getEnd());
  };
  return print(root);
}

/** The code of a node as it stands, where `codeOf` would first work out its conditions. `owner`'s variables stay. */
export function verbatim(names: Names, file: SourceFile, term: Term, owner = term.node): string {
  return term.scope.size === 0 && term.node.getSourceFile() === file
    ? term.node.getText()
    : substituted(names, file, term, owner);
}

export function codeOf(names: Names, file: SourceFile, term: Term | undefined): string {
  const resolved = resolve(term);
  if (!resolved) return "undefined";
  const { node, scope } = resolved;
  if (scope.size === 0) return verbatim(names, file, resolved);
  const isTest =
    node.getText().startsWith("!") ||
    (Node.isBinaryExpression(node) && /^[!=]=/.test(node.getOperatorToken().getText()));
  const outcome = isTest ? constantOf(resolved)?.value : undefined;
  if (typeof outcome === "boolean") return String(outcome);
  const entries = Node.isObjectLiteralExpression(node) ? entriesOf(resolved) : undefined;
  if (entries) return objectCode(names, file, node, entries);
  if (!Node.isCallExpression(node) || node.getArguments().some(Node.isSpreadElement))
    return verbatim(names, file, resolved);
  const args = node.getArguments().map((argument) => codeOf(names, file, { node: argument, scope }));
  while (args.at(-1) === "undefined") args.pop();
  return `${verbatim(names, file, { node: node.getExpression(), scope })}(${args.join(", ")})`;
}
