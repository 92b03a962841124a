// Works out what an expression is without running the project: through parameters, constants, spreads and conditions.
import { type CallExpression, Node, SyntaxKind, type VariableDeclaration } from "ts-morph";
import { refuse } from "../plan.js";
import { declarationsOf, variableOf } from "../syntax.js";

/** The value of each parameter and local constant of a call. A list is an array that the function fills. */
export type Scope = ReadonlyMap<Node, Term | Term[] | undefined>;

/** An expression, and what its variables stand for. Where a term is optional, `undefined` is that value. */
export interface Term {
  readonly node: Node;
  readonly scope: Scope;
}

type Constant = string | number | boolean | null | undefined;

const NO_VARIABLES: Scope = new Map();

export function termOf(node: Node): Term;
export function termOf(node: Node | undefined): Term | undefined;
export function termOf(node: Node | undefined): Term | undefined {
  return node && { node, scope: NO_VARIABLES };
}

function unknowable(node: Node): never {
  return refuse(node, "the value of this expression is not known before the program runs");
}

export function unwrap(node: Node): Node {
  const wraps =
    Node.isParenthesizedExpression(node) ||
    Node.isAsExpression(node) ||
    Node.isSatisfiesExpression(node) ||
    Node.isNonNullExpression(node);
  return wraps ? unwrap(node.getExpression()) : node;
}

/** The variable of the scope that an expression starts with, as `options` does in `options.min`. */
export function rootVariable({ node, scope }: Term): Node | undefined {
  const inner = unwrap(node);
  if (Node.isPropertyAccessExpression(inner)) return rootVariable({ node: inner.getExpression(), scope });
  const variable = scope.size > 0 ? variableOf(inner) : undefined;
  return variable && scope.has(variable) ? variable : undefined;
}

/** The expression that a term comes down to. It keeps the name of a constant that is declared outside the function. */
export function resolve(term: Term | undefined): Term | undefined {
  if (!term) return undefined;
  const { scope } = term;
  const node = unwrap(term.node);
  const at = (inner: Node): Term => ({ node: inner, scope });
  if (node.getText() === "undefined") return undefined;
  if (scope.size === 0) return term;
  const variable = rootVariable(term);
  if (variable && Node.isIdentifier(node)) {
    const value = scope.get(variable);
    return Array.isArray(value) ? at(node) : resolve(value);
  }
  if (variable && Node.isPropertyAccessExpression(node)) {
    const owner = resolve(at(node.getExpression()));
    const entries = owner ? entriesOf(owner) : new Map<string, Term>();
    if (entries) return entries.get(node.getName());
  }
  if (Node.isConditionalExpression(node))
    return resolve(at(isTruthy(at(node.getCondition())) ? node.getWhenTrue() : node.getWhenFalse()));
  if (Node.isBinaryExpression(node)) {
    const [left, right] = [at(node.getLeft()), at(node.getRight())];
    const operator = node.getOperatorToken().getText();
    if (operator === "??") return resolve(/^(undefined|null)$/.test(typeOf(left)) ? right : left);
    if (operator === "||" || operator === "&&") return resolve(isTruthy(left) === (operator === "&&") ? right : left);
  }
  if (Node.isCallExpression(node) && rootVariable(at(node.getExpression()))) {
    const thunk = resolve(at(node.getExpression()));
    const arrow = thunk?.node.asKind(SyntaxKind.ArrowFunction);
    if (thunk && arrow?.getParameters().length === 0 && !Node.isBlock(arrow.getBody()))
      return resolve({ node: arrow.getBody(), scope: thunk.scope });
  }
  return at(node);
}

export function constantDeclaration(node: Node): VariableDeclaration | undefined {
  const symbol = node.getParentIfKind(SyntaxKind.ShorthandPropertyAssignment)?.getValueSymbol() ?? node.getSymbol();
  const declaration = Node.isIdentifier(node) ? declarationsOf(symbol).find(Node.isVariableDeclaration) : undefined;
  return declaration?.getVariableStatement()?.getDeclarationKind() === "const" ? declaration : undefined;
}

/** As `resolve`, and on through the project's constants. */
export function valueOf(term: Term | undefined, depth = 0): Term | undefined {
  const resolved = resolve(term);
  if (!resolved) return undefined;
  const node = unwrap(resolved.node);
  const initializer = depth < 20 ? constantDeclaration(node)?.getInitializer() : undefined;
  return initializer ? valueOf(termOf(initializer), depth + 1) : { ...resolved, node };
}

/** The properties of an object literal, if they are all known. One that is `undefined` is left out. */
export function entriesOf(term: Term | undefined): Map<string, Term> | undefined {
  const entries = new Map<string, Term | undefined>();
  const collect = (source: Term | undefined): boolean => {
    const value = valueOf(source);
    if (!value) return true;
    const { node, scope } = value;
    if (!Node.isObjectLiteralExpression(node)) return false;
    return node.getProperties().every((property) => {
      if (Node.isSpreadAssignment(property)) return collect({ node: property.getExpression(), scope });
      if (Node.isComputedPropertyName(property.getNameNode())) return false;
      const given = Node.isPropertyAssignment(property)
        ? property.getInitializerOrThrow()
        : Node.isShorthandPropertyAssignment(property)
          ? property.getNameNode()
          : property;
      entries.set(property.getSymbol()?.getName() ?? property.getName(), resolve({ node: given, scope }));
      return true;
    });
  };
  if (!collect(term)) return undefined;
  return new Map([...entries].flatMap(([name, value]) => (value ? [[name, value] as const] : [])));
}

/** The elements of an array, or the arguments of a call, with each spread written out. */
export function elementsOf(nodes: readonly Node[], scope: Scope): Term[] {
  return nodes.flatMap((node) => {
    if (!Node.isSpreadElement(node)) return [{ node, scope }];
    const spread = resolve({ node: node.getExpression(), scope }) ?? unknowable(node);
    const variable = rootVariable(spread);
    const filled = variable && spread.scope.get(variable);
    if (Array.isArray(filled)) return filled;
    const list = unwrap(spread.node);
    return Node.isArrayLiteralExpression(list) ? elementsOf(list.getElements(), spread.scope) : unknowable(node);
  });
}

export function argumentsOf(call: CallExpression, scope: Scope): Term[] {
  return elementsOf(call.getArguments(), scope);
}

export function constantOf(term: Term | undefined): { value: Constant } | undefined {
  const value = valueOf(term);
  if (!value) return { value: undefined };
  const { node, scope } = value;
  if (Node.isNullLiteral(node)) return { value: null };
  if (Node.isTrueLiteral(node) || Node.isFalseLiteral(node)) return { value: Node.isTrueLiteral(node) };
  if (Node.isTypeOfExpression(node))
    return { value: typeOf({ node: node.getExpression(), scope }).replace("null", "object") };
  if (Node.isPrefixUnaryExpression(node) && node.getOperatorToken() === SyntaxKind.ExclamationToken)
    return { value: !isTruthy({ node: node.getOperand(), scope }) };
  const operator = Node.isBinaryExpression(node) ? node.getOperatorToken().getText() : "";
  if (Node.isBinaryExpression(node) && /^[!=]==?$/.test(operator)) {
    const [left, right] = [node.getLeft(), node.getRight()].map((side) => ({ node: side, scope }));
    return { value: areEqual(left, right, operator.length === 3) === operator.startsWith("=") };
  }
  const literal = node.getType().getLiteralValue();
  return typeof literal === "string" || typeof literal === "number" ? { value: literal } : undefined;
}

function areEqual(left: Term, right: Term, strictly: boolean): boolean {
  const [a, b] = [constantOf(left), constantOf(right)];
  if (a && b) return strictly ? a.value === b.value : a.value == b.value;
  const comparable = strictly || [a, b].some((side) => side && (side.value === null || side.value === undefined));
  return comparable && typeOf(left) !== typeOf(right) ? false : unknowable(left.node);
}

/** What `typeof` gives, except that null has a name of its own. */
function typeOf(term: Term): string {
  const constant = constantOf(term);
  if (constant) return constant.value === null ? "null" : typeof constant.value;
  const type = (valueOf(term) ?? term).node.getType();
  if (type.isString() || type.isNumber() || type.isBoolean()) return type.getText();
  if (!type.isObject()) unknowable(term.node);
  return type.getCallSignatures().length + type.getConstructSignatures().length > 0 ? "function" : "object";
}

export function isTruthy(term: Term | undefined): boolean {
  const constant = constantOf(term);
  if (constant || !term) return !!constant?.value;
  return /^(object|function)$/.test(typeOf(term)) || unknowable((resolve(term) ?? term).node);
}
