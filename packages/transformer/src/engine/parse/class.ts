import type * as ts from "typescript";
import { diagnostic } from "../diagnostics/diagnostic.js";
import { Names } from "../text/names.js";
import { contains, type Span } from "../text/span-map.js";
import type { ParseContext } from "./context.js";
import { classifyDefault, readExpression } from "./expression.js";
import { FACTS_VERSION, GENERATED_MEMBERS, type ClassOptions } from "./facts.js";
import { readMembers } from "./members.js";
import { CLASS_OPTIONS } from "./option-table.js";
import { noOptions, readOptions, type WrittenOptions } from "./options.js";
import { readOwnConstructor } from "./own-constructor.js";
import { readPart } from "./part.js";
import { findPinned } from "./pinned.js";
import { reportPitfalls } from "./pitfalls.js";
import type { ClassSpec, ParentSpec, ScopeSpec } from "./spec.js";
import { findModifier, isDottedName, modifiersOf, spanOf, staticName } from "./syntax.js";

export interface Annotated {
  readonly node: ts.ClassLikeDeclaration;
  readonly decorator: ts.Decorator;
  readonly marker: "define" | "frozen";
}

/** The first `@define` or `@frozen` on a class. */
export function findAnnotation(
  { syntax, references }: ParseContext,
  node: ts.ClassLikeDeclaration,
): Annotated | undefined {
  if (findModifier(node, syntax.SyntaxKind.DeclareKeyword)) return undefined;
  for (const decorator of modifiersOf(node)) {
    if (!syntax.isDecorator(decorator)) continue;
    const callee = syntax.isCallExpression(decorator.expression)
      ? decorator.expression.expression
      : decorator.expression;
    const marker = references.markerAt(callee);
    if (marker !== "define" && marker !== "frozen") continue;
    references.claim(callee);
    return { node, decorator, marker };
  }
  return undefined;
}

function readClassOptions(context: ParseContext, { decorator, marker }: Annotated): WrittenOptions {
  const call = decorator.expression;
  const options = context.syntax.isCallExpression(call)
    ? readOptions(context, call, CLASS_OPTIONS, `@${marker}`, decorator)
    : noOptions();
  if (marker === "frozen") {
    const conflict = "is set by @frozen";
    if (options.spans.frozen)
      context.report(
        diagnostic("conflicting-options", options.spans.frozen, { option: "frozen", conflict }),
        decorator,
      );
    options.literals.frozen = true;
  }
  return options;
}

function readParent(context: ParseContext, node: ts.ClassLikeDeclaration): ParentSpec | undefined {
  const { syntax, references } = context;
  const parent = node.heritageClauses?.find(({ token }) => token === syntax.SyntaxKind.ExtendsKeyword)?.types[0];
  if (!parent) return undefined;
  const part = readPart(context, parent);
  if (part) return { span: spanOf(parent), isType: false, part };
  const { expression, typeArguments } = parent;
  const name = expression.getText();
  const isType = !references.variableNames.has(name) && (references.classNames.has(name) || !!typeArguments);
  return {
    span: spanOf(parent),
    name: isDottedName(syntax, expression) ? spanOf(expression) : undefined,
    typeArguments: typeArguments?.length ? { start: expression.end, end: parent.end } : undefined,
    isType,
    bareValue: isType || typeArguments ? undefined : name.split(".").at(-1),
  };
}

function scopeOf({ syntax }: ParseContext, node: ts.Node): ScopeSpec {
  let scope = node.parent;
  while (scope.parent && !syntax.isBlock(scope) && !syntax.isModuleBlock(scope)) scope = scope.parent;
  return { span: { start: scope.pos, end: scope.end }, close: scope.parent ? scope.end - 1 : undefined };
}

function classKeyword(source: string, node: ts.ClassLikeDeclaration): Span {
  const from = modifiersOf(node).at(-1)?.end ?? node.getStart();
  const trivia = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/.exec(source.slice(from, node.members.pos))?.[0] ?? "";
  return { start: from + trivia.length, end: from + trivia.length + "class".length };
}

/** An anonymous class takes the name of its variable, as it does in JavaScript. */
function bindingOf({ syntax, references }: ParseContext, node: ts.ClassLikeDeclaration): string {
  if (node.name) return node.name.text;
  const { parent } = node;
  if (syntax.isVariableDeclaration(parent) && syntax.isIdentifier(parent.name)) return parent.name.text;
  return new Names((name) => references.names.has(name)).take("Anonymous");
}

function hasSideEffects({ syntax }: ParseContext, { node, decorator }: Annotated): boolean {
  const isDecorated = (each: ts.Node): boolean =>
    modifiersOf(each).some((modifier) => modifier !== decorator && syntax.isDecorator(modifier));
  const computesPrivate = (member: ts.ClassElement): boolean =>
    syntax.isPropertyDeclaration(member) &&
    staticName(syntax, member.name) === undefined &&
    !!member.initializer &&
    classifyDefault(syntax, member.initializer, false) !== "constant";
  return isDecorated(node) || node.members.some((member) => isDecorated(member) || computesPrivate(member));
}

function isExported({ syntax }: ParseContext, node: ts.ClassLikeDeclaration, binding: string): boolean {
  const { ExportKeyword, ExportDeclaration, ExportAssignment } = syntax.SyntaxKind;
  const lists = (statement: ts.Node): boolean =>
    [ExportDeclaration, ExportAssignment].includes(statement.kind) &&
    statement
      .getText()
      .split(/[^\w$]+/)
      .includes(binding);
  return !!findModifier(node, ExportKeyword) || (!node.parent.parent && node.getSourceFile().statements.some(lists));
}

/** Reports a class whose parent is a parameter of a function around it, with a type parameter for its type. */
function reportMixin(
  { syntax, report, mute }: ParseContext,
  node: ts.ClassLikeDeclaration,
  name: string,
  place: Span,
): void {
  const parent = node.heritageClauses
    ?.find(({ token }) => token === syntax.SyntaxKind.ExtendsKeyword)
    ?.types.at(0)?.expression;
  for (let around = node.parent; parent && around; around = around.parent) {
    const { parameters, typeParameters } = around as Partial<ts.SignatureDeclaration>;
    const parameter = parameters?.find((each) => each.name.getText() === parent.getText());
    if (!parameter) continue;
    if (!typeParameters?.some((each) => each.name.text === parameter.type?.getText())) return;
    report(diagnostic("class-in-mixin", place, { class: name }));
    return mute(node);
  }
}

function isEmpty(object: object): boolean {
  return Object.keys(object).length === 0;
}

export function readClass(
  context: ParseContext,
  annotated: Annotated,
  defaults: ClassOptions,
): Omit<ClassSpec, "diagnostics"> {
  const { syntax, source } = context;
  const { node, decorator } = annotated;
  const binding = bindingOf(context, node);
  const nameSpan = node.name ? spanOf(node.name) : classKeyword(source, node);
  // Signing gives the class a name, which would hide this mistake from the compiler.
  if (!node.name && syntax.isClassDeclaration(node) && !findModifier(node, syntax.SyntaxKind.DefaultKeyword))
    context.report(diagnostic("unnamed-class", nameSpan, {}));
  const written = readClassOptions(context, annotated);
  const hooks = Object.entries(written.expressions as Record<string, ts.Expression>);
  const options: ClassOptions = { ...written.literals, ...Object.fromEntries(hooks.map(([name]) => [name, "custom"])) };

  // While someone is typing, the closing brace may be missing.
  const close = source[node.end - 1] === "}" && node.end > node.members.end ? node.end - 1 : node.end;
  const pinned = findPinned(source, { start: node.members.pos, end: close }, node.members.map(spanOf));
  const elements = node.members.filter((element) => !pinned || !contains(pinned, spanOf(element)));
  const { fields, members, declaredProperties, computedKeys, earlyReads, initializerNames } = readMembers(
    context,
    elements,
  );
  const parent = readParent(context, node);
  const fieldFacts = fields.map(({ facts }) => facts);
  const ownConstructor = readOwnConstructor(context, elements, binding, fieldFacts, !!parent);
  if (!ownConstructor) reportMixin(context, node, binding, nameSpan);
  reportPitfalls(context, { name: binding, node, fields });
  const own = GENERATED_MEMBERS.filter((name) => members.has(name));
  // A production build's `typeCheck` is that build's own business, and no subclass inherits it.
  const { typeCheck: _, ...inheritable } = defaults;

  return {
    facts: {
      version: FACTS_VERSION,
      name: binding,
      options: isEmpty(options) ? undefined : options,
      defaults: isEmpty(inheritable) ? undefined : inheritable,
      own: own.length > 0 ? own : undefined,
      ownConstructor: ownConstructor?.kind,
      part: parent?.part && { steps: parent.part.steps },
      fields: fieldFacts,
    },
    span: spanOf(node),
    nameSpan,
    binding,
    anonymous: !node.name,
    decorator: spanOf(decorator),
    loneOnExpression: syntax.isClassExpression(node) && modifiersOf(node).length === 1,
    abstract: !!findModifier(node, syntax.SyntaxKind.AbstractKeyword),
    exported: isExported(context, node, binding),
    hasSideEffects: hasSideEffects(context, annotated),
    typeParameters: (node.typeParameters ?? []).map(({ name, constraint }) => ({
      name: name.text,
      constraint: constraint && spanOf(constraint),
    })),
    parent,
    fields,
    hooks: Object.fromEntries(hooks.map(([name, value]) => [name, readExpression(syntax, value)])),
    optionSpans: written.spans,
    members,
    declaredProperties,
    computedKeys,
    earlyReads,
    initializerNames,
    initCalls: ownConstructor?.initCalls ?? [],
    usesBeforeInit: ownConstructor?.usesBeforeInit ?? [],
    pinned,
    close,
    scope: scopeOf(context, node),
    topLevel: syntax.isClassDeclaration(node) && !node.parent.parent,
  };
}
