// What a piece of code does with the instance.
import type * as ts from "typescript";
import { rebindsThis, walk, type Syntax } from "./syntax.js";

/** Visits what evaluating a node runs at once, which leaves out the bodies of its functions and classes. */
export function walkEagerly(syntax: Syntax, root: ts.Node, visit: (node: ts.Node) => void): void {
  walk(root, (node) => {
    visit(node);
    return !rebindsThis(syntax, node) && !syntax.isArrowFunction(node);
  });
}

export function isThisAccess(syntax: Syntax, node: ts.Node): node is ts.PropertyAccessExpression {
  return syntax.isPropertyAccessExpression(node) && node.expression.kind === syntax.SyntaxKind.ThisKeyword;
}

/** Each `this.x` that is evaluated at once. */
export function eagerAccesses(syntax: Syntax, root: ts.Node | undefined): ts.PropertyAccessExpression[] {
  const found: ts.PropertyAccessExpression[] = [];
  if (root) walkEagerly(syntax, root, (node) => void (isThisAccess(syntax, node) && found.push(node)));
  return found;
}

/** The operator that assigns to a node, such as `=` or `??=`. */
export function assignmentTo({ SyntaxKind }: Syntax, node: ts.Node): string | undefined {
  const { kind, left, operatorToken } = node.parent as ts.BinaryExpression;
  const operator = kind === SyntaxKind.BinaryExpression && left === node ? operatorToken.getText() : "";
  return operator.endsWith("=") && !/^([!=]==?|[<>]=)$/.test(operator) ? operator : undefined;
}

/** Stands for a use of `this` that may read any member. */
export const ANY_MEMBER = "*";

/** The members that an expression may read through `this`, following the methods and getters of its own class. */
export function membersRead(syntax: Syntax, expression: ts.Node, members: readonly ts.ClassElement[]): string[] {
  const { ThisKeyword, SuperKeyword } = syntax.SyntaxKind;
  const names = new Set<string>();
  function scan(root: ts.Node): void {
    walk(root, (node) => {
      if (node.kind !== ThisKeyword && node.kind !== SuperKeyword) return !rebindsThis(syntax, node);
      const name = isThisAccess(syntax, node.parent) ? node.parent.name.text : ANY_MEMBER;
      if (names.has(name)) return false;
      names.add(name);
      for (const member of members as readonly ts.MethodDeclaration[])
        if (member.body && member.name?.getText() === name) scan(member.body);
      return false;
    });
  }
  scan(expression);
  return [...names];
}

/** Whether an option is made by `withContext`, in place or in a variable of this file, and so is given the instance. */
export function mayTakeContext(syntax: Syntax, option: ts.Node | undefined): boolean {
  const file = option?.getSourceFile();
  if (!option || !file?.text.includes("withContext")) return false;
  const names = new Set<string>();
  walk(option, (node) => void (syntax.isIdentifier(node) && names.add(node.text)));
  const variables = file.statements.flatMap((each) => [
    ...((each as Partial<ts.VariableStatement>).declarationList?.declarations ?? []),
  ]);
  return (
    names.has("withContext") ||
    variables.some((each) => names.has(each.name.getText()) && each.getText().includes("withContext"))
  );
}
