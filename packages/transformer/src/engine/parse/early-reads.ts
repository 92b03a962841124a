// JavaScript runs a property's initializer before the constructor's body, which is where the fields are set.
import type * as ts from "typescript";
import type { ParseContext } from "./context.js";
import type { EarlyRead, FieldSpec } from "./spec.js";
import { findModifier, spanOf, type Syntax } from "./syntax.js";
import { eagerAccesses } from "./this-uses.js";

/** What the initializer of an annotated class's `#private` property reads. */
export function findEarlyReads(
  { syntax, mute }: ParseContext,
  property: ts.PropertyDeclaration,
  fields: readonly FieldSpec[],
): EarlyRead[] {
  return eagerAccesses(syntax, property.initializer).map((node) => {
    const field = node.name.text;
    if (fields.some(({ facts }) => facts.name === field)) mute(node);
    return { span: spanOf(node), member: property.name.getText(), field };
  });
}

/** The names that the initializers of a plain class's instance properties read. */
export function initializerReads(syntax: Syntax, members: readonly ts.ClassElement[]): string[] {
  return members
    .filter((member) => !findModifier(member, syntax.SyntaxKind.StaticKeyword))
    .flatMap((member) => (syntax.isPropertyDeclaration(member) ? eagerAccesses(syntax, member.initializer) : []))
    .map(({ name }) => name.text);
}
