import type * as ts from "typescript";
import { diagnostic } from "../diagnostics/diagnostic.js";
import type { Span } from "../text/span-map.js";
import type { ParseContext } from "./context.js";
import { aliasOfField, type ClassFacts, type FieldFacts } from "./facts.js";
import type { FieldUse } from "./spec.js";
import { modifiersOf, rebindsThis, spanOf, walk } from "./syntax.js";
import { assignmentTo, eagerAccesses } from "./this-uses.js";

export interface OwnConstructor {
  readonly kind: ClassFacts["ownConstructor"];
  readonly initCalls: readonly Span[];
  readonly usesBeforeInit: readonly FieldUse[];
}

function findInitCalls({ syntax, references, report }: ParseContext, body: ts.Node): ts.CallExpression[] {
  const calls: ts.CallExpression[] = [];
  walk(body, (node) => {
    if (syntax.isCallExpression(node) && references.markerAt(node.expression) === "initFields") calls.push(node);
    return !rebindsThis(syntax, node);
  });
  for (const call of calls) {
    references.claim(call.expression);
    if (call.arguments[0]?.kind !== syntax.SyntaxKind.ThisKeyword)
      report(diagnostic("misplaced-init-fields", spanOf(call.expression), {}), call);
  }
  return calls;
}

/** The keys that a body reads from the options object. `undefined` stands for a use that may read any. */
function keysRead(
  { syntax }: ParseContext,
  body: ts.Node,
  parameter: string | false,
  initCalls: readonly ts.Node[],
): (string | undefined)[] {
  const keys: (string | undefined)[] = [];
  walk(body, (node) => {
    if (!syntax.isIdentifier(node) || node.text !== parameter) return;
    const { parent } = node;
    const isSuperCall = syntax.isCallExpression(parent) && parent.expression.kind === syntax.SyntaxKind.SuperKeyword;
    if (!syntax.isPropertyAccessExpression(parent)) {
      if (!isSuperCall && !initCalls.includes(parent)) keys.push(undefined);
    } else if (parent.expression === node) keys.push(parent.name.text);
  });
  return keys;
}

function findUsesBeforeInit({ syntax }: ParseContext, body: ts.Node, calls: readonly ts.Node[]): FieldUse[] {
  return eagerAccesses(syntax, body)
    .filter(({ end }) => calls.some((call, index) => end <= call.end && (index === 0 || end > call.pos)))
    .map((access) => ({
      span: spanOf(access),
      field: access.name.text,
      assigns: assignmentTo(syntax, access) === "=",
    }));
}

export function readOwnConstructor(
  context: ParseContext,
  elements: readonly ts.ClassElement[],
  className: string,
  fields: readonly FieldFacts[],
  hasParent: boolean,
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
  // `evolve` has no unconverted value to pass, so the constructor must not look at a key that may have a converter.
  const isConverted = (key: string | undefined): boolean => {
    const read = fields.filter((field) => key === undefined || aliasOfField(field) === key);
    const mayBeInherited = key === undefined || (read.length === 0 && key !== "message" && key !== "cause");
    return read.some(({ converter }) => converter) || (hasParent && mayBeInherited);
  };
  const transparent =
    calls.every((call) => call.arguments[1]?.getText() === parameter) &&
    !keysRead(context, node.body, parameter, calls).some(isConverted);
  return {
    kind: transparent ? "transparent" : "opaque",
    initCalls: calls.map((call) => spanOf(call.expression)),
    usesBeforeInit: findUsesBeforeInit(context, node.body, calls),
  };
}
