// Writes out a property's decorators, the project's own wrappers included, as calls into the two libraries.
import { type Decorator, Node, SyntaxKind } from "ts-morph";
import { refuse } from "../plan.js";
import { isSwaggers, libraryName, nestName } from "../syntax.js";
import { functionOf, type ProjectFunction, resultOf } from "../terms/call.js";
import { argumentsOf, resolve, type Term, termOf } from "../terms/term.js";

/** The name of a decorator that stays on the field. */
export const KEPT = "kept";
/** The name of a rule that the project wrote. Its argument is what `registerDecorator`, `ValidateBy` or `Validate` got. */
export const CUSTOM = "custom";

export interface Application {
  /** The library's name for the decorator, or one of the two above. */
  readonly name: string;
  readonly args: readonly Term[];
  /** A call that makes this decorator and no other. */
  readonly call: Term;
  /** The decorator on the property, from which it came. */
  readonly decorator: Decorator;
}

/** Whether a call, or one in the project's functions that it leads to, is of a function that passes the test. */
function leadsTo(callee: Node, test: (callee: Node) => unknown, seen = new Set<ProjectFunction>()): boolean {
  if (test(callee)) return true;
  const own = Node.isIdentifier(callee) || Node.isPropertyAccessExpression(callee) ? functionOf(callee) : undefined;
  if (!own || seen.has(own)) return false;
  seen.add(own);
  return own.getDescendantsOfKind(SyntaxKind.CallExpression).some((call) => leadsTo(call.getExpression(), test, seen));
}

function calleeOf(decorator: Decorator): Node {
  return decorator.getCallExpression()?.getExpression() ?? decorator.getExpression();
}

function describesData(callee: Node): boolean {
  return /^(?!ValidatorConstraint$)[A-Z]|^registerDecorator$/.test(libraryName(callee) ?? "");
}

/** Whether a decorator is, or wraps, one of class-validator or class-transformer. */
export function isDataDecorator(decorator: Decorator): boolean {
  return leadsTo(calleeOf(decorator), describesData);
}

export function isProjectDecorator(decorator: Decorator): boolean {
  return !!functionOf(calleeOf(decorator));
}

function onlyDocuments(callee: Node): boolean {
  return leadsTo(callee, isSwaggers) && !leadsTo(callee, describesData);
}

/** Whether a decorator only tells @nestjs/swagger about its target. */
export function isDocumentation(decorator: Decorator): boolean {
  return onlyDocuments(calleeOf(decorator));
}

/** Whether a mention of a class is there only for swagger. */
export function isDocumented(name: Node): boolean {
  const decorator = name.getFirstAncestorByKind(SyntaxKind.Decorator);
  const callee = name.getParentIfKind(SyntaxKind.CallExpression)?.getExpression();
  // Swagger's compiler plugin writes a file with this key.
  const generated = name
    .getAncestors()
    .some((at) => Node.isPropertyAssignment(at) && at.getName().includes("@nestjs/swagger/plugin"));
  return generated || (!!decorator && isDocumentation(decorator)) || (!!callee && isSwaggers(callee));
}

/** The options of the `registerDecorator(…)` that is all that a function does. */
function registration({ node, scope }: Term): Term | undefined {
  const body = Node.isArrowFunction(node) || Node.isFunctionExpression(node) ? node.getBody() : undefined;
  const [only, second] = Node.isBlock(body) ? body.getStatements() : [body];
  const call = Node.isExpressionStatement(only) || Node.isReturnStatement(only) ? only.getExpression() : only;
  const registers = !second && Node.isCallExpression(call) && libraryName(call.getExpression()) === "registerDecorator";
  return registers ? argumentsOf(call, scope)[0] : undefined;
}

function expandTerm(decorator: Decorator, term: Term, depth: number): Application[] {
  const foreign = (): never =>
    refuse(
      decorator,
      `@${decorator.getName()} is not made of the decorators of class-validator, class-transformer or swagger`,
    );
  const call = resolve(term) ?? foreign();
  if (!Node.isCallExpression(call.node) || depth > 20) return foreign();
  const callee = call.node.getExpression();
  if (onlyDocuments(callee)) return [{ name: KEPT, args: [], call, decorator }];
  const args = argumentsOf(call.node, call.scope);
  const name = libraryName(callee);
  if (name) return [{ name: /^Validate(By)?$/.test(name) ? CUSTOM : name, args, call, decorator }];
  // Decorators that are written above each other apply from the bottom up.
  if (nestName(callee) === "applyDecorators")
    return args.toReversed().flatMap((inner) => expandTerm(decorator, inner, depth + 1));
  const own = leadsTo(callee, describesData) ? functionOf(callee) : undefined;
  const result = resultOf(own ?? foreign(), args);
  const options = registration(result);
  if (options) return [{ name: CUSTOM, args: [options], call, decorator }];
  const inner = expandTerm(decorator, result, depth + 1);
  return inner.length === 1 ? [{ ...inner[0], call }] : inner;
}

/** In the order in which they would be written, from the top down. */
export function expand(decorator: Decorator): Application[] {
  return expandTerm(decorator, termOf(decorator.getExpression()), 0);
}
