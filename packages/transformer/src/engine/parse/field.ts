import type * as ts from "typescript";
import { diagnostic } from "../diagnostics/diagnostic.js";
import { annotationByChecker, inferAnnotation, writtenAnnotation } from "./annotation.js";
import type { ParseContext } from "./context.js";
import { docCommentOf } from "./doc-comment.js";
import { classifyDefault, readConverterInput, readExpression, superKeywords } from "./expression.js";
import { impliedAlias, type FieldFacts } from "./facts.js";
import { FIELD_OPTIONS } from "./option-table.js";
import { noOptions, readOptions, type WrittenOptions } from "./options.js";
import { parseRule } from "./rules.js";
import { FIELD_HOOKS, type Annotation, type ConverterInput, type FieldSpec } from "./spec.js";
import { findModifier, modifiersOf, postfixOf, spanOf, unwrap } from "./syntax.js";
import { ANY_MEMBER, mayTakeContext, membersRead } from "./this-uses.js";

/** Options that a subclass need not know of: the run-time record carries them. */
const UNRECORDED = ["default", "factory", "message", "metadata"];

function fieldCall(
  { syntax, references }: ParseContext,
  { initializer }: ts.PropertyDeclaration,
): ts.CallExpression | undefined {
  if (!initializer || !syntax.isCallExpression(initializer) || references.markerAt(initializer.expression) !== "field")
    return undefined;
  references.claim(initializer.expression);
  return initializer;
}

function readAnnotation(
  context: ParseContext,
  node: ts.PropertyDeclaration,
  { name, private: isPrivate }: FieldFacts,
  call: ts.CallExpression | undefined,
  { expressions, incomplete }: WrittenOptions,
): Annotation {
  const { syntax } = context;
  if (node.type) return writtenAnnotation(syntax, node.type);
  const source = call?.typeArguments?.[0];
  const value = expressions.converter ? undefined : expressions.default;
  const exact = !!findModifier(node, syntax.SyntaxKind.ReadonlyKeyword);
  const inferred = source ? writtenAnnotation(syntax, source) : value && inferAnnotation(syntax, value, exact);
  // A declaration file drops the type of a private property, so a signature cannot refer to it.
  const byChecker = !inferred && !call && !isPrivate && value && annotationByChecker(syntax, name, value);
  if (byChecker) return byChecker;
  if (!inferred && !incomplete)
    context.report(diagnostic("missing-annotation", spanOf(node.name), { field: name }), node);
  // `any` keeps the mistake from causing more errors wherever the field is used.
  return { ...(inferred ?? { type: ["any"], text: "any" }), inferredFrom: spanOf(node.name) };
}

function readFacts(
  { syntax }: ParseContext,
  node: ts.PropertyDeclaration,
  name: string,
  options: WrittenOptions,
): FieldFacts {
  const kinds = syntax.SyntaxKind;
  const { alias = impliedAlias(name), ...literals } = options.literals;
  const { default: value, factory } = options.expressions;
  const supplier = value ?? factory;
  const custom = Object.keys(options.expressions).filter((option) => !UNRECORDED.includes(option));
  return {
    name,
    alias: alias === name ? undefined : (alias as string),
    optional: postfixOf(node)?.kind === kinds.QuestionToken || undefined,
    private: !!(findModifier(node, kinds.PrivateKeyword) ?? findModifier(node, kinds.ProtectedKeyword)) || undefined,
    default: supplier && classifyDefault(syntax, supplier, !value),
    ...(literals.secret === true && { repr: false, json: literals.init === false ? undefined : "read" }),
    ...literals,
    ...Object.fromEntries(custom.map((option) => [option, "custom"])),
  };
}

/** Generated code can stand in for `super.name`, but not in a converter whose type a signature must name. */
function reportSuper(
  { syntax, report }: ParseContext,
  name: string,
  expressions: WrittenOptions["expressions"],
  input: ConverterInput | undefined,
): void {
  for (const [option, expression] of Object.entries(expressions)) {
    const isHeld = option === "converter" && input?.from === "expression";
    const found =
      expression &&
      superKeywords(syntax, expression).find(({ parent }) => isHeld || !syntax.isPropertyAccessExpression(parent));
    const fix = isHeld ? "Wrap the converter in an arrow function whose parameter has a type" : "Write 'super.name'";
    if (found)
      report(
        diagnostic("unsupported-field", spanOf(found), {
          problem: `The options of '${name}' cannot use 'super' in this way`,
          fix,
        }),
      );
  }
}

export function readField(context: ParseContext, node: ts.PropertyDeclaration, name: string): FieldSpec {
  const { syntax } = context;
  const kinds = syntax.SyntaxKind;
  const call = fieldCall(context, node);
  const options = call ? readOptions(context, call, FIELD_OPTIONS, "field()", node) : noOptions();
  if (!call && node.initializer) options.expressions.default = node.initializer;

  const { expressions } = options;
  const converterInput = expressions.converter && readConverterInput(syntax, expressions.converter);
  reportSuper(context, name, expressions, converterInput);
  const facts = readFacts(context, node, name, options);
  const isArrow = expressions.default && syntax.isArrowFunction(unwrap(syntax, expressions.default));
  if (isArrow && facts.default === "dependent" && facts.init !== false)
    context.report(diagnostic("bound-arrow", spanOf(node.name), { field: name }));
  const hooks = FIELD_HOOKS.flatMap((hook) =>
    expressions[hook] ? [[hook, readExpression(syntax, expressions[hook])]] : [],
  );
  const readsOf = (expression: ts.Expression | undefined): string[] =>
    expression ? membersRead(syntax, expression, node.parent.members) : [];
  const postfix = postfixOf(node);
  const nameEnd = (postfix ?? node.name).end;
  const modifiers = modifiersOf(node);
  const override = findModifier(node, kinds.OverrideKeyword);
  const decorated = modifiers.some((modifier) => syntax.isDecorator(modifier));
  return {
    facts,
    span: spanOf(node),
    nameSpan: spanOf(node.name),
    internal: context.source.slice(node.pos, node.getStart()).replace(/^.*/, "").includes("@internal"),
    docComment: docCommentOf(context.source, node),
    annotation: readAnnotation(context, node, facts, call, options),
    nameEnd,
    headEnd: node.type?.end ?? nameEnd,
    initializerEnd: node.initializer?.end,
    typeArguments: call && {
      count: call.typeArguments?.length ?? 0,
      end: (call.typeArguments?.at(-1) ?? call.expression).end,
    },
    exclamation: postfix?.kind === kinds.ExclamationToken ? spanOf(postfix) : undefined,
    override: override && spanOf(override),
    declareAt: (modifiers.find((modifier) => !syntax.isDecorator(modifier)) ?? node.name).getStart(),
    readonly: !!findModifier(node, kinds.ReadonlyKeyword),
    emitted: findModifier(node, kinds.AccessorKeyword) ? "accessor" : decorated ? "decorated" : undefined,
    hooks: Object.fromEntries(hooks) as FieldSpec["hooks"],
    reads: {
      default: readsOf(isArrow ? undefined : (expressions.default ?? expressions.factory)),
      converter: mayTakeContext(syntax, expressions.converter) ? [ANY_MEMBER] : readsOf(expressions.converter),
    },
    optionSpans: options.spans,
    rule: expressions.validator && parseRule(context, expressions.validator),
    converterInput,
  };
}
