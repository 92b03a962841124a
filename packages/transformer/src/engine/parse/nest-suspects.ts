// Places where NestJS may treat an annotated class by its own rules, and so skip the class's.
import type * as ts from "typescript";
import type { ParseContext } from "./context.js";
import { modifiersOf, walk } from "./syntax.js";

export type NestSuspectKind = "pipe" | "serializer" | "parameter" | "erasedParameter";

type Found = readonly [kind: NestSuspectKind, node: ts.Node];

const NEST = "@nestjs/common";

const STOCK = new Map<string | undefined, NestSuspectKind>([
  ["ValidationPipe", "pipe"],
  ["ClassSerializerInterceptor", "serializer"],
]);

const REQUEST_PARTS: readonly (string | undefined)[] = ["Body", "Query", "Param"];

function nestNameOf({ imports }: ParseContext, node: ts.Node): string | undefined {
  const origin = imports.originOf(node);
  return origin?.specifier === NEST ? origin.name : undefined;
}

/** A schema or a pipe in the decorator is taken to check the value. `ParseArrayPipe` has a stock pipe inside. */
function isLeftToGlobalPipe(context: ParseContext, modifier: ts.Node): boolean {
  const { syntax } = context;
  if (!syntax.isDecorator(modifier) || !syntax.isCallExpression(modifier.expression)) return false;
  const { expression: callee, arguments: given } = modifier.expression;
  const checksNothing = (each: ts.Expression): boolean =>
    syntax.isStringLiteral(each) ||
    nestNameOf(context, syntax.isNewExpression(each) ? each.expression : each) === "ParseArrayPipe";
  return REQUEST_PARTS.includes(nestNameOf(context, callee)) && given.every(checksNothing);
}

function typeOnlyImports({ syntax }: ParseContext, file: ts.SourceFile): string[] {
  return file.statements.filter(syntax.isImportDeclaration).flatMap(({ importClause }) => {
    const named = importClause?.namedBindings;
    if (!importClause || !named || syntax.isNamespaceImport(named)) return [];
    const isWhole = /^type\b/.test(importClause.getText());
    return named.elements.filter((each) => isWhole || each.isTypeOnly).map(({ name }) => name.text);
  });
}

export function findNestSuspects(context: ParseContext, file: ts.SourceFile): Found[] {
  const { syntax, imports } = context;
  if (![...imports.all().values()].some(({ specifier }) => specifier === NEST)) return [];
  const { Parameter, TypeReference, FirstKeyword, LastKeyword } = syntax.SyntaxKind;
  const erased = typeOnlyImports(context, file);
  const found: Found[] = [];
  walk(file, (node) => {
    if (syntax.isImportDeclaration(node) || node.kind === TypeReference) return false;
    const stock = STOCK.get(nestNameOf(context, node));
    if (stock) found.push([stock, node]);
    const type = node.kind === Parameter ? (node as ts.ParameterDeclaration).type : undefined;
    const isKeyword = type && type.kind >= FirstKeyword && type.kind <= LastKeyword;
    if (type && !isKeyword && modifiersOf(node).some((each) => isLeftToGlobalPipe(context, each)))
      found.push([erased.includes(type.getText()) ? "erasedParameter" : "parameter", type]);
    return !stock;
  });
  return found;
}
