// The warnings about a class that syntax alone can give.
import type * as ts from "typescript";
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { ParseContext } from "./context.js";
import { impliedAlias } from "./facts.js";
import type { FieldSpec } from "./spec.js";
import { findModifier, modifiersOf, spanOf, type Syntax } from "./syntax.js";
import { assignmentTo, eagerAccesses, walkEagerly } from "./this-uses.js";

export interface ClassSyntax {
  readonly name: string;
  readonly node: ts.ClassLikeDeclaration;
  readonly fields: readonly FieldSpec[];
}

function isStatic(syntax: Syntax, member: ts.Node): boolean {
  return (
    member.kind === syntax.SyntaxKind.ClassStaticBlockDeclaration ||
    !!findModifier(member, syntax.SyntaxKind.StaticKeyword)
  );
}

function bodyOf(member: ts.ClassElement): ts.Node | undefined {
  return (member as Partial<ts.MethodDeclaration>).body;
}

function isReturned(syntax: Syntax, { parent }: ts.Node): boolean {
  return syntax.isParenthesizedExpression(parent)
    ? isReturned(syntax, parent)
    : parent.kind === syntax.SyntaxKind.ReturnStatement;
}

/** A getter that assigns to a private field, or a method that fills one with `??=`. */
function findCaches({ syntax }: ParseContext, { node, fields }: ClassSyntax): Diagnostic[] {
  const { GetAccessor, MethodDeclaration } = syntax.SyntaxKind;
  const fills = (member: ts.ClassElement, field: string): boolean =>
    (member.kind === GetAccessor || member.kind === MethodDeclaration) &&
    !isStatic(syntax, member) &&
    eagerAccesses(syntax, bodyOf(member)).some((access) => {
      const operator = access.name.text === field && assignmentTo(syntax, access);
      if (member.kind === GetAccessor) return !!operator;
      // A method may be setting real state, unless it only hands the value out.
      return operator === "??=" && isReturned(syntax, access.parent);
    });
  return fields
    .filter(({ facts }) => facts.private && !(facts.init === false && facts.eq === false))
    .flatMap(({ facts: { name: field }, nameSpan }) => {
      const member = node.members.find((each) => fills(each, field))?.name?.getText();
      return member ? [diagnostic("cached-field", nameSpan, { field, member, name: impliedAlias(field) })] : [];
    });
}

/** Whether code constructs the class at once: with `new`, through a static method, or by handing it to a function. */
function constructs(syntax: Syntax, owner: ClassSyntax, code: ts.Node, seen = new Set<ts.Node>()): boolean {
  if (seen.has(code)) return false;
  seen.add(code);
  const isOwner = (node: ts.Node): boolean =>
    node.kind === syntax.SyntaxKind.ThisKeyword || (syntax.isIdentifier(node) && node.text === owner.name);
  let found = false;
  walkEagerly(syntax, code, (node) => {
    if (syntax.isNewExpression(node)) found ||= isOwner(node.expression);
    if (!syntax.isCallExpression(node)) return;
    const callee = node.expression;
    const name = syntax.isPropertyAccessExpression(callee) && isOwner(callee.expression) && callee.name.text;
    const bodies = owner.node.members.flatMap((member) => (member.name?.getText() === name && bodyOf(member)) || []);
    found ||=
      (node.arguments.length > 1 && isOwner(node.arguments[0])) ||
      bodies.some((body) => constructs(syntax, owner, body, seen));
  });
  return found;
}

/** The options that are built once, with the statics of the class that building each one reads. */
function staticsInOptions(
  syntax: Syntax,
  { name, node, fields }: ClassSyntax,
): { member: string; option: string; field: string }[] {
  const accesses: ts.PropertyAccessExpression[] = [];
  for (const member of node.members) {
    walkEagerly(syntax, member, (each) => {
      if (syntax.isPropertyAccessExpression(each) && each.expression.getText() === name) accesses.push(each);
    });
  }
  return fields.flatMap(({ facts, hooks }) =>
    Object.entries(hooks)
      .filter(([option, { usesThis }]) => option !== "default" && option !== "metadata" && !usesThis)
      .flatMap(([option, { span }]) =>
        accesses
          .filter(({ end }) => span.start < end && end <= span.end)
          .map((access) => ({ member: access.name.text, option, field: facts.name })),
      ),
  );
}

function findUnsetStatics({ syntax }: ParseContext, owner: ClassSyntax): Diagnostic[] {
  const statics = owner.node.members.filter(
    (member) => isStatic(syntax, member) && (!member.name || syntax.isPropertyDeclaration(member)),
  );
  const first = statics.findIndex((member) => constructs(syntax, owner, member));
  if (first < 0) return [];
  const later = statics.slice(first + 1).map(({ name }) => name?.getText());
  const read = staticsInOptions(syntax, owner).find(({ member }) => later.includes(member));
  const place = spanOf(statics[first].name ?? statics[first]);
  return read ? [diagnostic("unset-static", place, { class: owner.name, ...read })] : [];
}

function findIndexSignatures({ syntax }: ParseContext, { name, node }: ClassSyntax): Diagnostic[] {
  const values = { keys: "The keys of the index signature", class: name, fix: "Keep them in a field of a Record type" };
  return node.members
    .filter((member) => member.kind === syntax.SyntaxKind.IndexSignature && !isStatic(syntax, member))
    .map((member) => diagnostic("unchecked-keys", spanOf(member), values));
}

const IGNORED_LIBRARIES = ["class-validator", "class-transformer"];

/** Only the first is reported, so that one comment can silence a class that keeps them on purpose. */
function findForeignDecorators({ syntax, imports }: ParseContext, { node }: ClassSyntax): Diagnostic[] {
  for (const modifier of [node, ...node.members].flatMap(modifiersOf)) {
    if (!syntax.isDecorator(modifier)) continue;
    const { expression } = modifier;
    const callee = syntax.isCallExpression(expression) ? expression.expression : expression;
    const library = imports.originOf(callee)?.specifier ?? "";
    if (IGNORED_LIBRARIES.includes(library))
      return [diagnostic("foreign-decorator", spanOf(modifier), { decorator: callee.getText(), library })];
  }
  return [];
}

export function reportPitfalls(context: ParseContext, owner: ClassSyntax): void {
  for (const find of [findCaches, findUnsetStatics, findIndexSignatures, findForeignDecorators])
    for (const found of find(context, owner)) context.report(found);
}
