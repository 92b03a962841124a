import type * as ts from "typescript";
import { diagnostic } from "../diagnostics/diagnostic.js";
import type { Span } from "../text/span-map.js";
import type { ReadContext } from "./context.js";
import type { ClassFacts } from "./facts.js";
import { modifiersOf, rebindsThis, spanOf, walk } from "./syntax.js";

export interface OwnConstructor {
  readonly kind: ClassFacts["ownConstructor"];
  readonly initCalls: readonly Span[];
}

function findInitCalls({ syntax, references }: ReadContext, body: ts.Node): ts.CallExpression[] {
  const calls: ts.CallExpression[] = [];
  walk(body, (node) => {
    const isInit = syntax.isCallExpression(node) && references.markerAt(node.expression) === "initFields";
    if (isInit && node.arguments[0]?.kind === syntax.SyntaxKind.ThisKeyword) calls.push(node);
    return !rebindsThis(syntax, node);
  });
  for (const call of calls) references.claim(call.expression);
  return calls;
}

export function readOwnConstructor(
  context: ReadContext,
  elements: readonly ts.ClassElement[],
  className: string,
): OwnConstructor | undefined {
  const { syntax, report } = context;
  const node = elements.find(
    (element): element is ts.ConstructorDeclaration => syntax.isConstructorDeclaration(element) && !!element.body,
  );
  if (!node?.body) return undefined;

  const properties = node.parameters.filter((parameter) =>
    modifiersOf(parameter).some((modifier) => !syntax.isDecorator(modifier)),
  );
  for (const parameter of properties) {
    const problem = `The parameter property '${parameter.name.getText()}' would be left out of the fields`;
    const fix = "Declare it in the class body and pass it to initFields, or make it #private";
    report(diagnostic("unsupported-field", spanOf(parameter.name), { problem, fix }));
  }

  const calls = findInitCalls(context, node.body);
  if (calls.length === 0 && properties.length === 0) {
    const start = context.source.indexOf("constructor", node.getStart());
    report(diagnostic("missing-init-fields", { start, end: start + "constructor".length }, { class: className }));
  }
  const parameter = node.parameters.length === 1 && node.parameters[0].name.getText();
  const transparent = calls.every((call) => call.arguments[1]?.getText() === parameter);
  return { kind: transparent ? "transparent" : "opaque", initCalls: calls.map((call) => spanOf(call.expression)) };
}
