// Follows a call of one of the project's functions to the expression that it returns.
import {
  type ArrowFunction,
  type FunctionDeclaration,
  type FunctionExpression,
  Node,
  type ParameterDeclaration,
  SyntaxKind,
  type VariableDeclaration,
} from "ts-morph";
import { refuse } from "../plan.js";
import { declarationsOf, variableOf } from "../syntax.js";
import { argumentsOf, elementsOf, entriesOf, isTruthy, resolve, type Term, termOf, unwrap, valueOf } from "./term.js";

export type ProjectFunction = FunctionDeclaration | FunctionExpression | ArrowFunction;

type Variables = Map<Node, Term | Term[] | undefined>;

/** The function that an expression is or names, if its code is in the project. */
export function functionOf(node: Node | undefined): ProjectFunction | undefined {
  const value = valueOf(termOf(node))?.node;
  if (Node.isArrowFunction(value) || Node.isFunctionExpression(value)) return value;
  return declarationsOf(value?.getSymbol())
    .filter(Node.isFunctionDeclaration)
    .find((declaration) => declaration.hasBody());
}

function tooInvolved(node: Node): never {
  return refuse(node, "a decorator of the project does more here than choose among other decorators");
}

function bind(
  scope: Variables,
  declaration: ParameterDeclaration | VariableDeclaration,
  value: Term | undefined,
): void {
  const pattern = declaration.getNameNode();
  if (Node.isIdentifier(pattern)) return void scope.set(declaration, value);
  if (!Node.isObjectBindingPattern(pattern)) tooInvolved(pattern);
  const entries = entriesOf(value) ?? tooInvolved(pattern);
  for (const element of pattern.getElements()) {
    if (element.getDotDotDotToken() || !Node.isIdentifier(element.getNameNode())) tooInvolved(element);
    const fallback = element.getInitializer();
    const given = entries.get((element.getPropertyNameNode() ?? element.getNameNode()).getText());
    scope.set(element, given ?? (fallback && { node: fallback, scope }));
  }
}

/** Runs `const`, `if`, `list.push(…)` and `return`. It gives what was returned, once something is. */
function run(statement: Node | undefined, scope: Variables): Term | undefined {
  if (!statement) return undefined;
  if (Node.isBlock(statement)) {
    for (const inner of statement.getStatements()) {
      const result = run(inner, scope);
      if (result) return result;
    }
    return undefined;
  }
  if (Node.isReturnStatement(statement)) return { node: statement.getExpression() ?? tooInvolved(statement), scope };
  if (Node.isIfStatement(statement)) {
    const holds = isTruthy({ node: statement.getExpression(), scope });
    return run(holds ? statement.getThenStatement() : statement.getElseStatement(), scope);
  }
  if (Node.isVariableStatement(statement) && statement.getDeclarationKind() === "const") {
    for (const declaration of statement.getDeclarations()) {
      const node = unwrap(declaration.getInitializer() ?? tooInvolved(declaration));
      if (Node.isArrayLiteralExpression(node)) scope.set(declaration, elementsOf(node.getElements(), scope));
      else bind(scope, declaration, { node, scope });
    }
    return undefined;
  }
  const call = statement.asKind(SyntaxKind.ExpressionStatement)?.getExpressionIfKind(SyntaxKind.CallExpression);
  const method = call?.getExpressionIfKind(SyntaxKind.PropertyAccessExpression);
  const variable = method?.getName() === "push" ? variableOf(method.getExpression()) : undefined;
  const list = variable && scope.get(variable);
  if (!call || !Array.isArray(list)) tooInvolved(statement);
  list.push(...argumentsOf(call, scope));
  return undefined;
}

export function resultOf(callee: ProjectFunction, args: readonly Term[]): Term {
  const scope: Variables = new Map();
  callee.getParameters().forEach((parameter, index) => {
    const fallback = parameter.getInitializer();
    if (parameter.isRestParameter()) scope.set(parameter, args.slice(index));
    else bind(scope, parameter, resolve(args[index]) ?? (fallback && { node: fallback, scope }));
  });
  const body = callee.getBody() ?? tooInvolved(callee);
  return Node.isBlock(body) ? (run(body, scope) ?? tooInvolved(callee)) : { node: body, scope };
}
