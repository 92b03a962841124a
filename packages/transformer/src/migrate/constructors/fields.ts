// Which fields a class gets, in the order in which its instances had their keys.
import { type ClassDeclaration, Node, type ParameterDeclaration, type PropertyDeclaration, SyntaxKind } from "ts-morph";
import { impliedAlias } from "../../engine/parse/facts.js";
import { annotationOf, type FieldText, typeText } from "../annotate.js";
import { quoted } from "../layout.js";
import { type Planning, refuse } from "../plan.js";
import { inPlaceOf, instanceProperties, isPlainLiteral, selfAndDescendants, variableOf } from "../syntax.js";
import type { Input, Reading } from "./read.js";

export interface Slot {
  readonly declaration: PropertyDeclaration | ParameterDeclaration;
  readonly input: Input | undefined;
}

export function isField(property: PropertyDeclaration): boolean {
  return !property.hasDeclareKeyword() && !Node.isPrivateIdentifier(property.getNameNode());
}

/** A property that an instance does not have until a method sets it. */
export function isOnlyDeclared(
  { definesFields }: Planning,
  { inputs }: Reading,
  property: PropertyDeclaration,
): boolean {
  const stored = inputs.some((input) => input.property === property.getName());
  return !stored && !property.hasInitializer() && (!definesFields || property.isAbstract());
}

export function slotsOf(planning: Planning, target: ClassDeclaration, reading: Reading): Slot[] {
  const { inputs, style } = reading;
  const properties = instanceProperties(target).filter(
    (property) => isField(property) && !isOnlyDeclared(planning, reading, property),
  );
  const slotOf = (input: Input): Slot => {
    const declaration = input.statement
      ? properties.find((property) => property.getName() === input.property)
      : (input.node as ParameterDeclaration);
    if (!declaration)
      refuse(input.statement ?? input.node, `'${input.property}' is not a plain property of this class`);
    return { declaration, input };
  };
  const stored = inputs.map(slotOf);
  const declared = properties.map(
    (declaration) => stored.find((slot) => slot.declaration === declaration) ?? { declaration, input: undefined },
  );
  const assignedAt = ({ declaration, input }: Slot): number =>
    planning.definesFields || declaration.hasInitializer() ? 0 : (input?.statement?.getStart() ?? 0);
  const slots = [
    ...stored.filter(({ input }) => !input?.statement),
    ...declared.sort((a, b) => assignedAt(a) - assignedAt(b)),
  ];

  const moved = slots.filter(({ input }) => input).find((slot, index) => slot !== stored[index]);
  if (style === "positional" && moved) {
    refuse(
      moved.declaration,
      "its properties are not in the order of the parameters, so the order of its keys would change",
    );
  }
  const inherited = slots.find(({ declaration }) => target.getExtends()?.getType().getProperty(declaration.getName()));
  if (inherited) refuse(inherited.declaration, `it declares the inherited '${inherited.declaration.getName()}' again`);
  return slots;
}

function isDeferred(node: Node, root: Node): boolean {
  const owner = node.getFirstAncestor(
    (at) => Node.isArrowFunction(at) || Node.isFunctionExpression(at) || Node.isMethodDeclaration(at),
  );
  return !!owner && owner.getStart() >= root.getStart();
}

/** A parameter's default, reading the earlier fields where it read the earlier parameters. */
function defaultText(initial: Node, earlier: readonly Slot[]): string {
  const constructor = initial.getFirstAncestorByKindOrThrow(SyntaxKind.Constructor);
  let text = initial.getText();
  for (const node of selfAndDescendants(initial).reverse()) {
    if (Node.isThisExpression(node) || Node.isMetaProperty(node) || node.getText() === "arguments")
      refuse(node, `a default uses ${node.getText()}`);
    const variable = variableOf(node);
    const inside = (outer: Node): boolean => !!variable?.getAncestors().includes(outer);
    if (!inside(constructor) || inside(initial)) continue;
    const input = earlier.find((slot) => slot.input?.node === variable)?.input;
    // After `this.a = a ?? 1`, the field and the parameter differ.
    const same = input && (!input.initial || input.initial.getParent() === input.node);
    if (!same || isDeferred(node, initial))
      refuse(node, `a default reads '${node.getText()}', which no earlier field can stand in for`);
    const [start, end] = [node.getStart(), node.getEnd()].map((offset) => offset - initial.getStart());
    text = text.slice(0, start) + inPlaceOf(node, `this.${input.property}`) + text.slice(end);
  }
  return text;
}

/** An initializer ran before the constructor's body, and must see the same fields as it did. */
function checkInitializer(planning: Planning, initializer: Node, earlier: readonly Slot[]): void {
  const ready = earlier.filter(({ input }) => !input || (!input.statement && !planning.definesFields));
  for (const node of selfAndDescendants(initializer)) {
    if (!Node.isThisExpression(node) || (isDeferred(node, initializer) && Node.isArrowFunction(initializer))) continue;
    const name = node.getParentIfKind(SyntaxKind.PropertyAccessExpression)?.getName();
    if (!ready.some(({ declaration }) => declaration.getName() === name))
      refuse(node, "an initializer uses the instance before the constructor has filled it");
  }
}

function inputField(
  { declaration, input }: Slot & { input: Input },
  earlier: readonly Slot[],
  style: Reading["style"],
): FieldText {
  const overwritten = Node.isPropertyDeclaration(declaration) ? declaration.getInitializer() : undefined;
  if (overwritten && !isPlainLiteral(overwritten)) refuse(overwritten, "the constructor overwrites this initializer");
  const { node, key, initial, optional } = input;
  const untyped = Node.isPropertyDeclaration(declaration) && !declaration.getTypeNode();
  const implied = impliedAlias(declaration.getName());
  return {
    declaration,
    optional: declaration.hasQuestionToken() || (optional && !initial),
    type: untyped ? typeText(declaration.getType(), node) : annotationOf(declaration),
    initial: initial && defaultText(initial, earlier),
    options: style === "options" && key !== implied ? [`alias: ${quoted(node.getSourceFile(), key)}`] : [],
  };
}

export function fieldOf(
  planning: Planning,
  { declaration, input }: Slot,
  earlier: readonly Slot[],
  { style }: Reading,
): FieldText {
  if (Node.isPropertyDeclaration(declaration) && declaration.getFirstChildByKind(SyntaxKind.AccessorKeyword))
    refuse(declaration, "an accessor property cannot be a field");
  if (input) return inputField({ declaration, input }, earlier, style);
  const initializer = declaration.getInitializer();
  if (initializer) checkInitializer(planning, initializer, earlier);
  const optional = declaration.hasQuestionToken();
  // `x!: T` holds undefined until a method sets it.
  const unset = !initializer && !optional;
  const isFunction = Node.isArrowFunction(initializer) || Node.isFunctionExpression(initializer);
  return {
    declaration,
    optional,
    type: annotationOf(declaration),
    initial: unset ? "undefined as never" : initializer?.getText(),
    options: ["init: false", ...(unset ? ["typeCheck: false"] : []), ...(isFunction ? ["eq: false"] : [])],
  };
}
