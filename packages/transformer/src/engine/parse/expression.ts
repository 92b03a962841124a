import type * as ts from "typescript";
import type { FieldFacts } from "./facts.js";
import type { ConverterInput, Expression, TypeText } from "./spec.js";
import { flatText, isDottedName, isText, rebindsThis, spanOf, unwrap, walk, type Syntax } from "./syntax.js";
import { eagerAccesses } from "./this-uses.js";

/** The first `this` that means the class's instance. */
function findThis(syntax: Syntax, node: ts.Node): ts.Node | undefined {
  let found: ts.Node | undefined;
  walk(node, (each) => {
    if (each.kind === syntax.SyntaxKind.ThisKeyword) found ??= each;
    if (!rebindsThis(syntax, each)) return !found;
    // A method's computed name is evaluated outside it.
    const { name } = each as ts.NamedDeclaration;
    found ??= name && findThis(syntax, name);
    return false;
  });
  return found;
}

export function mentionsThis(syntax: Syntax, node: ts.Node): boolean {
  return !!findThis(syntax, node) || superKeywords(syntax, node).length > 0;
}

export function superKeywords(syntax: Syntax, root: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  walk(root, (node) => {
    if (node.kind === syntax.SyntaxKind.SuperKeyword) found.push(node);
    return !rebindsThis(syntax, node);
  });
  return found;
}

function isCallee(syntax: Syntax, node: ts.Node): boolean {
  return syntax.isCallExpression(node.parent) && node.parent.expression === node;
}

export function readExpression(syntax: Syntax, node: ts.Expression): Expression {
  const names = new Set<string>();
  let hasBody = false;
  walk(node, (each) => {
    if (syntax.isIdentifier(each)) names.add(each.text);
    hasBody ||= syntax.isArrowFunction(each) || rebindsThis(syntax, each);
  });
  const listed = syntax.isArrayLiteralExpression(node) ? node.elements : [node];
  // After a spread, positions in the source no longer match positions in the list.
  const spread = listed.findIndex(({ kind }) => kind === syntax.SyntaxKind.SpreadElement);
  const sources = listed.slice(0, spread < 0 ? undefined : spread).map(flatText);
  return {
    span: spanOf(node),
    usesThis: mentionsThis(syntax, node),
    names,
    hasBody,
    sources,
    eagerReads: eagerAccesses(syntax, node).map(({ name }) => name.text),
    memberValues: eagerAccesses(syntax, node)
      .filter((access) => !isCallee(syntax, access) && !syntax.isPropertyAccessExpression(access.parent))
      .map((access) => ({ span: spanOf(access), name: access.name.text })),
    superAccesses: superKeywords(syntax, node)
      .map(({ parent }) => parent)
      .filter(syntax.isPropertyAccessExpression)
      .map((access) => ({ span: spanOf(access), name: access.name.text, called: isCallee(syntax, access) })),
  };
}

/** `"number"` for `-1`, and so on; `undefined` for what is not a primitive literal. */
export function literalKind(syntax: Syntax, node: ts.Expression): string | undefined {
  const kinds = syntax.SyntaxKind;
  if (isText(syntax, node)) return "string";
  if (node.kind === kinds.TrueKeyword || node.kind === kinds.FalseKeyword) return "boolean";
  const unsigned = syntax.isPrefixUnaryExpression(node) && node.operator === kinds.MinusToken ? node.operand : node;
  if (unsigned.kind === kinds.NumericLiteral) return "number";
  return unsigned.kind === kinds.BigIntLiteral ? "bigint" : undefined;
}

function isConstant(syntax: Syntax, node: ts.Expression): boolean {
  if (syntax.isAsExpression(node) && node.type.getText() === "const") return isConstant(syntax, node.expression);
  if (syntax.isArrayLiteralExpression(node)) return node.elements.length === 0;
  return node.kind === syntax.SyntaxKind.NullKeyword || !!literalKind(syntax, node);
}

const READS_CLOCK_OR_COUNTER = /new Date\b(?!\s*\(\s*[^\s)])|\.now\b|\+\+|--/;

export function classifyDefault(syntax: Syntax, node: ts.Expression, isFactory: boolean): FieldFacts["default"] {
  if (mentionsThis(syntax, node)) return "dependent";
  if (!isFactory && isConstant(syntax, unwrap(syntax, node))) return "constant";
  return READS_CLOCK_OR_COUNTER.test(node.getText()) ? "volatile" : "computed";
}

/** A type to be copied. `this` is not allowed where the copies go, so it is set apart. */
export function readType(syntax: Syntax, node: ts.TypeNode): TypeText {
  const parts: TypeText[number][] = [];
  let done = node.getStart();
  walk(node, (each) => {
    if (each.kind !== syntax.SyntaxKind.ThisType) return;
    parts.push({ start: done, end: each.getStart() }, { thisType: true });
    done = each.end;
  });
  parts.push({ start: done, end: node.end });
  const { FunctionType, ConstructorType, ConditionalType } = syntax.SyntaxKind;
  // These would swallow a following `| undefined`.
  return [FunctionType, ConstructorType, ConditionalType].includes(node.kind) ? ["(", ...parts, ")"] : parts;
}

export function readConverterInput(syntax: Syntax, converter: ts.Expression): ConverterInput {
  const node = unwrap(syntax, converter);
  if (
    syntax.isArrayLiteralExpression(node) &&
    node.elements[0] &&
    node.elements[0].kind !== syntax.SyntaxKind.SpreadElement
  ) {
    return readConverterInput(syntax, node.elements[0]);
  }
  if (syntax.isArrowFunction(node) || syntax.isFunctionExpression(node)) {
    const parameter = node.parameters.at(0);
    if (!parameter?.type || node.typeParameters) return { from: "field" };
    // The annotation of an optional or a rest parameter is not the type of the argument.
    const plain = !parameter.questionToken && !parameter.initializer && !parameter.dotDotDotToken;
    return plain ? { from: "annotation", type: readType(syntax, parameter.type) } : { from: "expression" };
  }
  return isDottedName(syntax, node) ? { from: "name", name: spanOf(node) } : { from: "expression" };
}
