import { Node, type SourceFile, SyntaxKind } from "ts-morph";
import { declarationsOf, nestName } from "../syntax.js";

/** The name under which Nest, or the runtime's entry for it, exports what an expression names. */
export function exportedName(node: Node): string | undefined {
  const [declaration] = declarationsOf(node.getSymbol());
  const isOurs = /\/dist\/(cjs|esm)\/nest\b.*\.d\.ts$/.test(declaration?.getSourceFile().getFilePath());
  return isOurs ? declaration.getSymbol()?.getName() : nestName(node);
}

/** The expressions that name one of those exports, whole: `common.ValidationPipe` under a namespace import. */
export function referencesTo(files: readonly SourceFile[], names: readonly string[]): Node[] {
  return files
    .filter((file) => names.some((name) => file.getFullText().includes(name)))
    .flatMap((file) => file.getDescendantsOfKind(SyntaxKind.Identifier))
    .filter((name) => {
      const parent = name.getParent();
      const isValue = !Node.isImportSpecifier(parent) && !Node.isTypeReference(parent) && !Node.isQualifiedName(parent);
      return isValue && names.includes(exportedName(name) ?? "");
    })
    .map((name) => {
      const access = name.getParentIfKind(SyntaxKind.PropertyAccessExpression);
      return access?.getNameNode() === name ? access : name;
    });
}

/** The decorator whose argument an expression is. */
export function decoratorAround(node: Node): Node | undefined {
  return node.getParentIfKind(SyntaxKind.CallExpression)?.getParentIfKind(SyntaxKind.Decorator);
}

/** Whether a pipe or an interceptor is given to `method` of the application, or provided under `token`. */
export function isGlobal(node: Node, method: string, token: string): boolean {
  const call = node.getParentIfKind(SyntaxKind.CallExpression);
  if (call?.getExpressionIfKind(SyntaxKind.PropertyAccessExpression)?.getName() === method) return true;
  const provider = node.getFirstAncestorByKind(SyntaxKind.ObjectLiteralExpression);
  const provided = provider?.getProperty("provide")?.asKind(SyntaxKind.PropertyAssignment)?.getInitializer();
  return !!provided && nestName(provided) === token;
}

/** `new Class(…)` for a reference that is constructed, and otherwise the reference. */
export function instanceAt(reference: Node): { node: Node; args: Node[] } {
  const made = reference.getParentIfKind(SyntaxKind.NewExpression);
  return made?.getExpression() === reference
    ? { node: made, args: made.getArguments() }
    : { node: reference, args: [] };
}
