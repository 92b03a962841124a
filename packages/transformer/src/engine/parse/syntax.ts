import type * as ts from "typescript";
import type { Span } from "../text/span-map.js";

/** The part of the host's compiler that reading needs. Nodes must know their parents. */
export type Syntax = Pick<
  typeof ts,
  | "SyntaxKind"
  | "isArrayLiteralExpression"
  | "isArrowFunction"
  | "isAsExpression"
  | "isBlock"
  | "isCallExpression"
  | "isClassDeclaration"
  | "isClassExpression"
  | "isConstructorDeclaration"
  | "isDecorator"
  | "isExternalModuleReference"
  | "isFunctionExpression"
  | "isIdentifier"
  | "isImportDeclaration"
  | "isImportEqualsDeclaration"
  | "isModuleBlock"
  | "isNamespaceImport"
  | "isNewExpression"
  | "isNoSubstitutionTemplateLiteral"
  | "isNumericLiteral"
  | "isObjectLiteralExpression"
  | "isParenthesizedExpression"
  | "isPrefixUnaryExpression"
  | "isPropertyAccessExpression"
  | "isPropertyAssignment"
  | "isPropertyDeclaration"
  | "isSatisfiesExpression"
  | "isShorthandPropertyAssignment"
  | "isStringLiteral"
  | "isVariableDeclaration"
>;

export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end };
}

/** A node's text on one line, for messages. */
export function flatText(node: ts.Node): string {
  return node.getText().replace(/\s*\n\s*/g, " ");
}

/** Visits a node and all below it, except below one for which `visit` returns `false`. */
export function walk(node: ts.Node, visit: (node: ts.Node) => boolean | void): void {
  if (visit(node) !== false) node.forEachChild((child) => walk(child, visit));
}

export function modifiersOf(node: ts.Node): readonly ts.ModifierLike[] {
  return (node as Partial<ts.PropertyDeclaration>).modifiers ?? [];
}

export function findModifier(node: ts.Node, kind: ts.SyntaxKind): ts.Node | undefined {
  return modifiersOf(node).find((modifier) => modifier.kind === kind);
}

export function unwrap(syntax: Syntax, node: ts.Expression): ts.Expression {
  return syntax.isParenthesizedExpression(node) || syntax.isSatisfiesExpression(node)
    ? unwrap(syntax, node.expression)
    : node;
}

/** `a` or `a.b.c`. */
export function isDottedName(syntax: Syntax, node: ts.Node): boolean {
  return (
    syntax.isIdentifier(node) || (syntax.isPropertyAccessExpression(node) && isDottedName(syntax, node.expression))
  );
}

export function isText(syntax: Syntax, node: ts.Node): node is ts.StringLiteralLike {
  return syntax.isStringLiteral(node) || syntax.isNoSubstitutionTemplateLiteral(node);
}

/** The name of a member, unless it is computed or `#private`. */
export function staticName(syntax: Syntax, name: ts.Node | undefined): string | undefined {
  return name && (syntax.isIdentifier(name) || isText(syntax, name) || syntax.isNumericLiteral(name))
    ? name.text
    : undefined;
}

export function isClass(syntax: Syntax, node: ts.Node): node is ts.ClassLikeDeclaration {
  return syntax.isClassDeclaration(node) || syntax.isClassExpression(node);
}

/** Whether `this` means something else inside the node. */
export function rebindsThis(syntax: Syntax, node: ts.Node): boolean {
  const { FunctionExpression, FunctionDeclaration, MethodDeclaration, GetAccessor, SetAccessor } = syntax.SyntaxKind;
  return (
    isClass(syntax, node) ||
    [FunctionExpression, FunctionDeclaration, MethodDeclaration, GetAccessor, SetAccessor].includes(node.kind)
  );
}

/** `?` and `!` after a property's name, which TypeScript 7 keeps in one slot. */
export function postfixOf(node: ts.PropertyDeclaration): ts.Node | undefined {
  return node.questionToken ?? node.exclamationToken ?? (node as { postfixToken?: ts.Node }).postfixToken;
}
