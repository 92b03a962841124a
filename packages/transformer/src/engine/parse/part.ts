// Reads `partial(…)`, `pick(…)` and `omit(…)` after `extends`.
import type * as ts from "typescript";
import { diagnostic } from "../diagnostics/diagnostic.js";
import type { Span } from "../text/span-map.js";
import type { ParseContext } from "./context.js";
import type { PartStep } from "./facts.js";
import { isPartCall } from "./markers.js";
import { isDottedName, isText, spanOf, unwrap } from "./syntax.js";

export interface PartSpec {
  /** The class that the fields come from, with its type arguments. Absent if the call could not be read. */
  readonly source?: { readonly name: Span; readonly span: Span };
  /** The innermost call first. */
  readonly steps: readonly PartStep[];
  /** Where each field is named. */
  readonly nameSpans: ReadonlyMap<string, Span>;
}

function literalNames({ syntax }: ParseContext, list: ts.Expression | undefined): ts.StringLiteralLike[] | undefined {
  let node = list && unwrap(syntax, list);
  if (node && syntax.isAsExpression(node) && node.type.getText() === "const") node = node.expression;
  if (!node || !syntax.isArrayLiteralExpression(node)) return undefined;
  const names = node.elements.filter((element) => isText(syntax, element));
  return names.length === node.elements.length ? names : undefined;
}

/** The part that a class's parent is, or `undefined` for any other parent. */
export function readPart(context: ParseContext, parent: ts.ExpressionWithTypeArguments): PartSpec | undefined {
  const { syntax, references } = context;
  const steps: PartStep[] = [];
  const nameSpans = new Map<string, Span>();
  const problems: [ts.Node, string][] = [];
  let node = unwrap(syntax, parent.expression);
  while (syntax.isCallExpression(node)) {
    const kind = references.markerAt(node.expression);
    if (!isPartCall(kind)) break;
    references.claim(node.expression);
    const [source, list] = node.arguments as readonly (ts.Expression | undefined)[];
    const names = kind === "partial" ? [] : literalNames(context, list);
    if (!names) problems.push([list ?? node, `${kind} takes a list of string literals, such as ["id"]`]);
    for (const name of names ?? []) nameSpans.set(name.text, spanOf(name));
    steps.unshift(kind === "partial" ? { kind } : { kind, names: names?.map(({ text }) => text) ?? [] });
    if (!source) break;
    node = unwrap(syntax, source);
  }
  if (steps.length === 0) return undefined;

  const isInstantiated = node.kind === syntax.SyntaxKind.ExpressionWithTypeArguments;
  const name = isInstantiated ? (node as ts.ExpressionWithTypeArguments).expression : node;
  if (!isDottedName(syntax, name)) problems.push([node, `${steps[0].kind} takes the name of a class`]);
  for (const [at, problem] of problems.slice(0, 1))
    context.report(diagnostic("invalid-part", spanOf(at), { problem }), parent);
  return { steps, nameSpans, ...(problems.length === 0 && { source: { name: spanOf(name), span: spanOf(node) } }) };
}
