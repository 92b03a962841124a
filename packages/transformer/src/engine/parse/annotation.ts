import type * as ts from "typescript";
import { quote } from "../text/quote.js";
import { literalKind, readType } from "./expression.js";
import type { Annotation } from "./spec.js";
import { flatText, isDottedName, spanOf, unwrap, type Syntax } from "./syntax.js";

const NEED_TYPE_ARGUMENTS = ["Array", "Map", "Set", "WeakMap", "WeakSet", "WeakRef", "Promise", "ValueMap", "ValueSet"];

function copied(node: ts.Node): Annotation {
  return { type: [spanOf(node)], text: node.getText() };
}

export function writtenAnnotation(syntax: Syntax, node: ts.TypeNode): Annotation {
  return { type: readType(syntax, node), text: flatText(node) };
}

function isKnownGeneric(syntax: Syntax, name: ts.Expression): boolean {
  const text = name.getText();
  const declared = name
    .getSourceFile()
    .statements.filter(syntax.isClassDeclaration)
    .find((each) => each.name?.text === text);
  return declared
    ? !!declared.typeParameters?.some((each) => !each.default && !("defaultType" in each && each.defaultType))
    : NEED_TYPE_ARGUMENTS.includes(text);
}

function typeOfNew(syntax: Syntax, { expression, typeArguments }: ts.NewExpression): Annotation | undefined {
  if (!isDottedName(syntax, expression)) return undefined;
  if (!typeArguments) return isKnownGeneric(syntax, expression) ? undefined : copied(expression);
  const list = typeArguments.map((argument) => writtenAnnotation(syntax, argument));
  return {
    type: [spanOf(expression), "<", ...list.flatMap(({ type }, index) => (index ? [", ", ...type] : type)), ">"],
    text: `${expression.getText()}<${list.map(({ text }) => text).join(", ")}>`,
  };
}

/** The type of a value, where syntax alone gives it. `exact` keeps a literal from widening. */
export function inferAnnotation(syntax: Syntax, value: ts.Expression, exact: boolean): Annotation | undefined {
  const node = unwrap(syntax, value);
  if (syntax.isAsExpression(node)) {
    if (node.type.getText() !== "const") return writtenAnnotation(syntax, node.type);
    return literalKind(syntax, node.expression) ? copied(node.expression) : undefined;
  }
  if (syntax.isNewExpression(node)) return typeOfNew(syntax, node);
  if (exact && literalKind(syntax, node)) return copied(node);
  const kind = node.kind === syntax.SyntaxKind.TemplateExpression ? "string" : literalKind(syntax, node);
  return kind === undefined ? undefined : { type: [kind], text: kind };
}

/** Leaves the type to the checker. That of `[]` is `never[]`, which nobody means. */
export function annotationByChecker(syntax: Syntax, name: string, initializer: ts.Expression): Annotation | undefined {
  const node = unwrap(syntax, initializer);
  if (syntax.isArrayLiteralExpression(node) && node.elements.length === 0) return undefined;
  const isObjectOrArray = syntax.isArrayLiteralExpression(node) || syntax.isObjectLiteralExpression(node);
  const index = `[${quote(name)}]`;
  return {
    type: [{ thisType: true }, index],
    text: `this${index}`,
    initializer: { span: spanOf(initializer), isObjectOrArray },
  };
}
