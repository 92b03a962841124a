// A `jest.mock` factory may run before the file's own statements. As under babel-jest, it can still use a constant
// whose value takes no call to make.
import type { AnyNode, VariableDeclaration, VariableDeclarator } from "acorn";
import { simple } from "acorn-walk";

export interface Constant {
  readonly name: string;
  readonly declarator: VariableDeclarator;
  readonly statement: VariableDeclaration;
}

const FIXED_GLOBALS = ["undefined", "NaN", "Infinity"];

/** Whether evaluating an expression early gives the same value, and does nothing else. */
function isPure(node: AnyNode | null, isKnown: (name: string) => boolean): boolean {
  const all = (parts: readonly (AnyNode | null)[]): boolean => parts.every((part) => isPure(part, isKnown));
  switch (node?.type) {
    case undefined:
    case "Literal":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return true;
    case "Identifier":
      return isKnown(node.name);
    case "TemplateLiteral":
      return all(node.expressions);
    case "ArrayExpression":
      return all(node.elements);
    case "ObjectExpression":
      return all(node.properties);
    case "Property":
      return all(node.computed ? [node.key, node.value] : [node.value]);
    case "UnaryExpression":
      return all([node.argument]);
    case "BinaryExpression":
    case "LogicalExpression":
      return all([node.left, node.right]);
    case "ClassExpression":
      return all([node.superClass ?? null, ...node.body.body]);
    case "MethodDefinition":
      return !node.computed;
    case "PropertyDefinition":
      return !node.computed && (!node.static || all([node.value ?? null]));
    default:
      return false;
  }
}

function pureConstantsIn(block: readonly AnyNode[]): Map<string, Constant> {
  const constants = new Map<string, Constant>();
  const functions = block.flatMap((each) => (each.type === "FunctionDeclaration" && each.id ? each.id.name : []));
  // A `let` may have another value by the time that a later constant reads it.
  const isKnown = (name: string): boolean =>
    constants.get(name)?.statement.kind === "const" || functions.includes(name) || FIXED_GLOBALS.includes(name);
  for (const statement of block) {
    if (statement.type !== "VariableDeclaration" || !["const", "let"].includes(statement.kind)) continue;
    for (const declarator of statement.declarations) {
      const { id, init } = declarator;
      if (id.type === "Identifier" && init && isPure(init, isKnown))
        constants.set(id.name, { name: id.name, declarator, statement });
    }
  }
  return constants;
}

/** The block's constants that the calls name, directly or through other constants, in the order of the text. */
export function constantsUsedBy(calls: readonly AnyNode[], block: readonly AnyNode[]): Constant[] {
  const constants = pureConstantsIn(block);
  const reached = new Set(calls);
  for (const node of reached) {
    simple(node, {
      Identifier({ name }) {
        const constant = constants.get(name);
        if (constant) reached.add(constant.declarator);
      },
    });
  }
  return Array.from(constants.values()).filter(({ declarator }) => reached.has(declarator));
}
