// Judges the functions that a project hands to decorators: what they read decides whether a field can run them.
import { type MethodDeclaration, Node, SyntaxKind } from "ts-morph";
import { refuse } from "../plan.js";
import { classNamed, readsOf } from "../syntax.js";
import { functionOf, type ProjectFunction } from "../terms/call.js";
import { entriesOf, resolve, type Term, unwrap, valueOf } from "../terms/term.js";
import type { Application } from "./expand.js";

type Callable = ProjectFunction | MethodDeclaration;

/** Whether a function reads no more than these properties of one parameter. */
function readsOnly(callable: Callable, index: number, keys: readonly string[]): boolean {
  const parameter = callable.getParameters()[index];
  if (callable.getParameters().some((any) => any.isRestParameter())) return false;
  if (!parameter) return true;
  const pattern = parameter.getNameNode();
  if (Node.isObjectBindingPattern(pattern)) {
    return pattern
      .getElements()
      .every(
        (one) => !one.getDotDotDotToken() && keys.includes((one.getPropertyNameNode() ?? one.getNameNode()).getText()),
      );
  }
  return readsOf(parameter).every((read) =>
    keys.includes(read.getParentIfKind(SyntaxKind.PropertyAccessExpression)?.getName() ?? ""),
  );
}

function isAsynchronous(callable: Callable): boolean {
  return callable.isAsync() || /\bPromise\b/.test(callable.getReturnType().getText());
}

/** The function of a `@Transform`, which must need nothing but the value. */
export function transformOf({ args, decorator }: Application): { function: ProjectFunction; term: Term } {
  const term = resolve(args[0]);
  const own = functionOf(term?.node);
  if (!term || !own || isAsynchronous(own) || !readsOnly(own, 0, ["value"]))
    refuse(decorator, "only a @Transform that is synchronous, and reads nothing but the value, can become a converter");
  return { function: own, term };
}

function validateMethod(given: Term | undefined): Callable | undefined {
  const node = valueOf(given)?.node;
  const constraint = classNamed(Node.isNewExpression(node) ? node.getExpression() : node);
  if (constraint)
    return constraint.getConstructors().length === 0 ? constraint.getInstanceMethod("validate") : undefined;
  const entries = entriesOf(given);
  if (entries?.has("validator")) return validateMethod(entries.get("validator"));
  const method = entries?.get("validate")?.node;
  return Node.isMethodDeclaration(method) ? method : functionOf(method);
}

/** Refuses a rule of the project that cannot be run on a value alone. */
export function checkCustomRule({ args, decorator }: Application): void {
  const method = validateMethod(args[0]);
  const name = `@${decorator.getName()}`;
  // A constraint with a constructor or decorated properties gets them from a container.
  const injected = method
    ?.getParentIfKind(SyntaxKind.ClassDeclaration)
    ?.getProperties()
    .some((one) => one.getDecorators().length > 0);
  if (!method || injected) refuse(decorator, `the constraint of ${name} is not in the project, or has dependencies`);
  const options = args.map((arg) => entriesOf(entriesOf(arg)?.get("options") ?? arg));
  const marked = /\basync: true/.test(method.getParentIfKind(SyntaxKind.ClassDeclaration)?.getText() ?? "");
  if (isAsynchronous(method) || marked || entriesOf(args[0])?.has("async"))
    refuse(decorator, `${name} is asynchronous, and a validator cannot be`);
  if (!readsOnly(method, 1, ["value", "constraints"]))
    refuse(decorator, `${name} reads more than the property's value`);
  const scoped = ["groups", "validateIf"].find((key) => options.some((entries) => entries?.has(key)));
  if (scoped) refuse(decorator, `the option '${scoped}' has no counterpart`);
}

/** The values for which a `@ValidateIf` skips the rules, if it only asks whether its own property is there. */
export function skippedBy({ args, decorator }: Application, property: string): { absent: boolean; null: boolean } {
  const condition = functionOf(resolve(args[0])?.node);
  const [object, value] = condition?.getParameters().map((parameter) => parameter.getName()) ?? [];
  const skipped = { absent: false, null: false };
  const read = (test: Node | undefined): boolean => {
    const node = test && unwrap(test);
    if (Node.isBlock(node)) return node.getStatements().length === 1 && read(node.getStatements()[0]);
    if (Node.isReturnStatement(node)) return read(node.getExpression());
    if (!Node.isBinaryExpression(node)) return false;
    const operator = node.getOperatorToken().getText();
    if (operator === "&&") return read(node.getLeft()) && read(node.getRight());
    const [subject, missing] = [node.getLeft().getText(), node.getRight().getText()];
    skipped.absent ||= operator === "!=" || missing === "undefined";
    skipped.null ||= operator === "!=" || missing === "null";
    return (
      /^!==?$/.test(operator) &&
      /^(null|undefined)$/.test(missing) &&
      [value, `${object}.${property}`].includes(subject)
    );
  };
  if (!read(condition?.getBody()))
    refuse(
      decorator,
      "@ValidateIf has no counterpart, unless it only asks whether its own property is null or undefined",
    );
  return skipped;
}
