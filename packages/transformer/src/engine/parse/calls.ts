// Calls that are compiled from their type argument, such as `shape<T>()`. They need no signature.
import type * as ts from "typescript";
import { diagnostic } from "../diagnostics/diagnostic.js";
import type { ParseContext } from "./context.js";
import type { ClassOptions } from "./facts.js";
import type { TypedCall } from "./markers.js";
import { SHAPE_OPTIONS } from "./option-table.js";
import { readOptions } from "./options.js";
import type { CallSpec, ScopeSpec } from "./spec.js";
import { flatText, isClass, spanOf, walk, type Syntax } from "./syntax.js";

/** Reads the options of a call. `undefined` leaves the call as it is written. */
type CallReader = (context: ParseContext, call: ts.CallExpression) => ClassOptions | undefined;

const READERS: Record<TypedCall, CallReader> = {
  shape(context, call) {
    context.references.claim(call.expression);
    if (!call.typeArguments?.length)
      context.report(diagnostic("missing-type-argument", spanOf(call.expression), { example: "shape<Item[]>()" }));
    return readOptions(context, call, SHAPE_OPTIONS, "shape()", call).literals;
  },
  registerCodec({ syntax, report }, call) {
    if (call.arguments.some(({ kind }) => kind === syntax.SyntaxKind.SpreadElement)) return undefined;
    if (call.arguments.length === 1 && !call.typeArguments?.length)
      report(diagnostic("missing-type-argument", spanOf(call.expression), { example: "registerCodec<Dayjs>({ … })" }));
    return call.arguments.length > 0 ? {} : undefined;
  },
};

function ancestorsOf(node: ts.Node): ts.Node[] {
  return node.parent ? [node.parent, ...ancestorsOf(node.parent)] : [];
}

/** The code for a call goes as far out as the classes that it may name allow, so that it is set up only once. */
function scopeOf({ syntax, references }: ParseContext, around: readonly ts.Node[], file: ts.Node): ScopeSpec {
  const holdsClass = ({ pos, end }: ts.Node): boolean =>
    references.classes.some((each) => pos <= each.pos && each.end <= end);
  const block = around.find((node) => (syntax.isBlock(node) || syntax.isModuleBlock(node)) && holdsClass(node));
  const { pos, end } = block ?? file;
  return { span: { start: pos, end }, close: block && end - 1 };
}

function findOpenName(syntax: Syntax, type: ts.Node, around: readonly ts.Node[]): string | undefined {
  const { ThisType, TypeLiteral, TypeParameter, TypeReference } = syntax.SyntaxKind;
  const open = new Set(
    around.flatMap((node) => (node as ts.SignatureDeclaration).typeParameters?.map(({ name }) => name.text) ?? []),
  );
  const named: string[] = [];
  walk(type, (node) => {
    // The type's own parameters, as in `{ [K in Keys]: K }`, hide those around the call.
    if (node.kind === TypeParameter) open.delete((node as ts.TypeParameterDeclaration).name.text);
    if (node.kind === TypeReference) named.push((node as ts.TypeReferenceNode).typeName.getText());
    if (node.kind === ThisType && !ancestorsOf(node).some(({ kind }) => kind === TypeLiteral)) named.push("this");
  });
  return named.find((name) => name === "this" || open.has(name));
}

export function readCall(
  context: ParseContext,
  name: TypedCall,
  call: ts.CallExpression,
): Omit<CallSpec, "diagnostics"> | undefined {
  const { syntax, source } = context;
  const options = READERS[name](context, call);
  if (!options) return undefined;
  const { parent } = call;
  const byConstructor = name === "registerCodec" && call.arguments.length > 1;
  const type = byConstructor ? call.arguments[0] : call.typeArguments?.at(0);
  const around = ancestorsOf(call);
  return {
    name,
    callee: spanOf(call.expression),
    type: type && spanOf(type),
    byConstructor,
    typeText: type ? flatText(type) : "",
    // While someone is typing, the closing parenthesis may be missing.
    arguments: { start: call.arguments.pos, end: source[call.end - 1] === ")" ? call.end - 1 : call.end },
    options,
    variable: syntax.isVariableDeclaration(parent) && syntax.isIdentifier(parent.name) ? parent.name.text : undefined,
    mayBeOpen:
      name === "shape" &&
      around.some((node) => isClass(syntax, node) || !!(node as Partial<ts.SignatureDeclaration>).parameters),
    openName: type && !byConstructor ? findOpenName(syntax, type, around) : undefined,
    scope: scopeOf(context, around, call.getSourceFile()),
  };
}
