// JavaScript runs a property's initializer before the constructor's body, which is where the fields are set.
import type * as ts from "typescript";
import type { ParseContext } from "./context.js";
import type { EarlyRead, FieldSpec } from "./spec.js";
import { findModifier, rebindsThis, spanOf, walk, type Syntax } from "./syntax.js";

/** Each `this.x` that a property's initializer evaluates at once. */
function eagerReads(syntax: Syntax, { initializer }: ts.PropertyDeclaration): ts.PropertyAccessExpression[] {
  const reads: ts.PropertyAccessExpression[] = [];
  if (!initializer) return reads;
  walk(initializer, (node) => {
    if (syntax.isPropertyAccessExpression(node) && node.expression.kind === syntax.SyntaxKind.ThisKeyword)
      reads.push(node);
    return !rebindsThis(syntax, node) && !syntax.isArrowFunction(node);
  });
  return reads;
}

/** What the initializer of an annotated class's `#private` property reads. */
export function findEarlyReads(
  { syntax, mute }: ParseContext,
  property: ts.PropertyDeclaration,
  fields: readonly FieldSpec[],
): EarlyRead[] {
  return eagerReads(syntax, property).map((node) => {
    const field = node.name.text;
    if (fields.some(({ facts }) => facts.name === field)) mute(node);
    return { span: spanOf(node), member: property.name.getText(), field };
  });
}

/** The names that the initializers of a plain class's instance properties read. */
export function initializerReads(syntax: Syntax, members: readonly ts.ClassElement[]): string[] {
  return members
    .filter((member) => !findModifier(member, syntax.SyntaxKind.StaticKeyword))
    .flatMap((member) => (syntax.isPropertyDeclaration(member) ? eagerReads(syntax, member) : []))
    .map(({ name }) => name.text);
}
