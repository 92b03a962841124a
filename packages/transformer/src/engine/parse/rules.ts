// Recognises built-in validators with constant arguments, so that generated code can test them in place.
import type * as ts from "typescript";
import type { ParseContext } from "./context.js";
import { mentionsThis } from "./expression.js";
import { RUNTIME_SPECIFIERS } from "./references.js";
import type { Rule, Scalar } from "./spec.js";
import { isText, staticName, unwrap } from "./syntax.js";

const WITHOUT_ARGUMENTS = ["integer", "finite", "email", "uuid", "url", "unique"] as const;

/** The module and the names that lead to an imported value, as in `attrs-ts/validators/ge`. */
function importPath(context: ParseContext, node: ts.Expression): string | undefined {
  const { syntax, references } = context;
  if (syntax.isPropertyAccessExpression(node)) {
    const above = importPath(context, node.expression);
    return above && `${above}/${node.name.text}`;
  }
  const declaration = syntax.isIdentifier(node) ? references.soleDeclarationOf(node.text) : undefined;
  let statement = declaration;
  while (statement && !syntax.isImportDeclaration(statement)) statement = statement.parent;
  if (!declaration || !statement || !syntax.isStringLiteral(statement.moduleSpecifier)) return undefined;
  const module = statement.moduleSpecifier.text;
  if (syntax.isNamespaceImport(declaration)) return module;
  const { propertyName, name } = declaration as ts.ImportSpecifier;
  return declaration.kind === syntax.SyntaxKind.ImportSpecifier
    ? `${module}/${(propertyName ?? name).text}`
    : undefined;
}

function validatorName(context: ParseContext, callee: ts.Expression): string | undefined {
  const [, module, name] = /^(.*)\/validators\/(\w+)$/.exec(importPath(context, callee) ?? "") ?? [];
  return RUNTIME_SPECIFIERS.includes(module) ? name : undefined;
}

/** What an expression stands for: for the name of one of the file's constants, its initializer. */
function valueOf(context: ParseContext, expression: ts.Expression): ts.Expression {
  const { syntax, references } = context;
  const node = unwrap(syntax, expression);
  if (syntax.isAsExpression(node) && node.type.getText() === "const") return valueOf(context, node.expression);
  const declaration = syntax.isIdentifier(node) && references.soleDeclarationOf(node.text);
  if (!declaration || !syntax.isVariableDeclaration(declaration) || !declaration.initializer) return node;
  const list = declaration.parent;
  const isConstant = !list.parent.parent?.parent && context.source.startsWith("const", list.getStart());
  // A list can change later, and a constant that comes after its use may name itself.
  const isSettled = !syntax.isArrayLiteralExpression(unwrap(syntax, declaration.initializer));
  return isConstant && isSettled && declaration.end <= node.pos ? valueOf(context, declaration.initializer) : node;
}

function scalarOf(context: ParseContext, expression: ts.Expression): Scalar | undefined {
  const { syntax } = context;
  const node = valueOf(context, expression);
  if (isText(syntax, node)) return node.text;
  const negated = syntax.isPrefixUnaryExpression(node) && node.operator === syntax.SyntaxKind.MinusToken;
  const digits = negated ? node.operand : node;
  const number = syntax.isNumericLiteral(digits) ? Number(digits.getText().replaceAll("_", "")) : NaN;
  return Number.isFinite(number) ? (negated ? -number : number) : undefined;
}

function patternRule(context: ParseContext, expression: ts.Expression): Rule | undefined {
  const node = valueOf(context, expression);
  const isLiteral = node.kind === context.syntax.SyntaxKind.RegularExpressionLiteral;
  // Under the m flag, ^ and $ would settle for one line. A control character could pass for a mark in generated code.
  const [, source, flags] = (isLiteral && /^\/(\P{Cc}+)\/([^m/]*)$/u.exec(node.getText())) || [];
  return source === undefined ? undefined : { kind: "matches", source, flags: flags.replace(/[gy]/g, "") };
}

/** `url({ protocols: ["https"] })`, with the protocols as the runtime compares them. */
function urlRule(context: ParseContext, expression: ts.Expression): Rule | undefined {
  const { syntax } = context;
  // Not a constant's initializer, as an object can change later.
  const options = unwrap(syntax, expression);
  const only = syntax.isObjectLiteralExpression(options) && options.properties.length === 1 && options.properties[0];
  if (!only || !syntax.isPropertyAssignment(only) || staticName(syntax, only.name) !== "protocols") return undefined;
  const names = scalarsOf(context, only.initializer)?.map((name) =>
    /^([a-z][a-z\d+.-]*):?$/i.exec(String(name))?.[1].toLowerCase(),
  );
  const protocols = names && allOf(names);
  return protocols && { kind: "url", protocols };
}

function scalarsOf(context: ParseContext, expression: ts.Expression): Scalar[] | undefined {
  const list = valueOf(context, expression);
  return context.syntax.isArrayLiteralExpression(list)
    ? allOf(list.elements.map((each) => scalarOf(context, each)))
    : undefined;
}

function allOf<Item>(items: readonly (Item | undefined)[]): Item[] | undefined {
  return items.length > 0 && !items.includes(undefined) ? (items as Item[]) : undefined;
}

function combined(context: ParseContext, kind: "and" | "or", nodes: readonly ts.Expression[]): Rule | undefined {
  const rules = allOf(nodes.map((each) => parseRule(context, each)));
  return rules && (rules.length === 1 ? rules[0] : { kind, rules });
}

function ruleWithArgument(context: ParseContext, name: string | undefined, argument: ts.Expression): Rule | undefined {
  const value = scalarOf(context, argument);
  switch (name) {
    case "lt":
    case "le":
    case "gt":
    case "ge":
    case "minLen":
    case "maxLen":
      return typeof value === "number" ? { kind: name, limit: value } : undefined;
    case "multipleOf":
      return typeof value === "number" && value > 0 ? { kind: name, step: value } : undefined;
    case "url":
      return urlRule(context, argument);
    case "ne":
      return value === undefined ? undefined : { kind: name, value };
    case "matches":
      return patternRule(context, argument);
    case "oneOf": {
      const values = scalarsOf(context, argument);
      return values && { kind: name, values };
    }
    case "optional": {
      const rule = parseRule(context, argument);
      return rule && { kind: name, rule };
    }
    default:
      return undefined;
  }
}

/** A `validator` option as data; `undefined` if any part of it is known only at run time. */
export function parseRule(context: ParseContext, expression: ts.Expression): Rule | undefined {
  const { syntax } = context;
  const node = valueOf(context, expression);
  if (syntax.isArrayLiteralExpression(node)) return combined(context, "and", node.elements);
  if (!syntax.isCallExpression(node)) return undefined;
  const name = validatorName(context, node.expression);
  const given = node.arguments;
  if (name === "and" || name === "or") return combined(context, name, given);
  // The runtime words a refusal, and has no instance to do it with once a test in place has failed.
  if (name === "withMessage" && given.length === 2)
    return mentionsThis(syntax, given[1]) ? undefined : parseRule(context, given[0]);
  const kind = WITHOUT_ARGUMENTS.find((each) => each === name);
  if (given.length === 0) return kind && { kind };
  return given.length === 1 ? ruleWithArgument(context, name, given[0]) : undefined;
}
