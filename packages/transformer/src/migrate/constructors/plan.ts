// Migrates a class whose constructor only assigns its parameters. No call site has to change.
import {
  type ClassDeclaration,
  type ConstructorDeclaration,
  Node,
  type PropertyDeclaration,
  Scope,
  SyntaxKind,
} from "ts-morph";
import { decorate, printField } from "../annotate.js";
import { isDocumented } from "../decorated/expand.js";
import { isDecoratedClass } from "../decorated/model.js";
import {
  above,
  type Comment,
  commentsOf,
  indentOf,
  memberIndent,
  outerSpan,
  removeLines,
  startsLine,
  withComments,
} from "../layout.js";
import { replyWith } from "../nest/requests.js";
import { type Edit, editSpan, insertAt, type Plan, type Planning, refuse, replace } from "../plan.js";
import { type AnyClass, instanceProperties, isAnnotated, libraryName, nameOf } from "../syntax.js";
import { fieldOf, isField, isOnlyDeclared, type Slot, slotsOf } from "./fields.js";
import { optionsOf } from "./options.js";
import { readWithParent } from "./parent.js";

/** Refuses a class that a framework or class-transformer makes without arguments, or writes by its keys. */
function checkReaders(planning: Planning, target: ClassDeclaration): void {
  const { uses, nest } = planning;
  const reflected = uses.ofFamily(target, "reflect").find((node) => !Node.isConstructorDeclaration(node.getParent()));
  const [request] = nest.requests.filter(({ within }) => within.includes(target));
  const made = uses
    .ofFamily(target, "value")
    .find((name) =>
      name.getAncestors().some((call) => Node.isCallExpression(call) && libraryName(call.getExpression())),
    );
  const maker = request?.parameter ?? reflected ?? made ?? uses.descendants(target).find(isDecoratedClass);
  if (maker) refuse(maker, "from here a framework or class-transformer can call its constructor without arguments");
  const [described] = nest.documents.length > 0 ? uses.ofFamily(target, "value").filter(isDocumented) : [];
  if (described) refuse(described, "swagger describes it here, and would need its JSON Schema");
  const reply = (nest.serializers || nest.documents.length > 0) && replyWith(planning, target, false);
  if (reply) refuse(reply, "it is in this reply, which Nest writes and describes by its keys");
}

function checkClass({ uses }: Planning, target: ClassDeclaration, constructor: ConstructorDeclaration): void {
  const [decorator] = [target, ...instanceProperties(target), ...constructor.getParameters()].flatMap((node) =>
    node.getDecorators(),
  );
  if (decorator) refuse(decorator, `@${decorator.getName()} may depend on the constructor or the property as it is`);
  if (constructor.getOverloads().length > 0) refuse(constructor, "the constructor has overloads");
  if (constructor.getScope() !== Scope.Public)
    refuse(constructor, "the constructor is not public, and a generated one is");
  const firstOptional = constructor.getParameters().findIndex((parameter) => parameter.hasInitializer());
  const required =
    firstOptional >= 0 &&
    constructor
      .getParameters()
      .slice(firstOptional)
      .find((parameter) => !parameter.isOptional());
  if (required) refuse(required, `the required '${required.getName()}' follows a parameter with a default`);
  const annotated = uses.descendants(target).find(isAnnotated);
  if (annotated) refuse(annotated, `its fields would become arguments of the annotated subclass ${nameOf(annotated)}`);
}

/** Without an initializer, `declare` keeps a property from being a field. */
function declareOnly(property: PropertyDeclaration): Edit[] {
  if (property.isAbstract()) refuse(property, "an abstract property would become a field");
  const exclamation = property.getExclamationTokenNode();
  const before = property.getReadonlyKeyword() ?? property.getNameNode();
  return [insertAt(property, before.getStart(), "declare "), ...(exclamation ? [replace(exclamation, "")] : [])];
}

function nodesOf({ declaration, input }: Slot): Node[] {
  const parameter =
    input?.node === declaration || Node.isPropertyAccessExpression(input?.node) ? undefined : input?.node;
  return [declaration, parameter, input?.statement].filter((node) => node !== undefined);
}

/** Puts the fields where the properties and the constructor were. `rest` is the comments that no field has. */
function place(
  target: ClassDeclaration,
  slots: readonly Slot[],
  texts: readonly string[],
  rest: readonly Comment[],
): Edit[] {
  const [constructor] = target.getConstructors();
  const indent = memberIndent(target);
  const properties = instanceProperties(target).filter((property) =>
    slots.some((slot) => slot.declaration === property),
  );
  const promoted = texts.slice(0, slots.length - properties.length);
  const promotedFirst = properties.length > 0 && properties[0].getStart() < constructor.getStart();
  const edits = properties.map((property, index) => {
    const { start, end } = outerSpan(property);
    const lines = [...(promotedFirst && index === 0 ? promoted : []), texts[promoted.length + index]];
    return editSpan(property, start, end, lines.join(`\n${indent}`));
  });
  const span = outerSpan(constructor);
  const remaining = (above(rest, indent) + (promotedFirst ? [] : promoted).join(`\n${indent}`)).trimEnd();
  if (!remaining) return [...edits, removeLines(constructor, span)];
  if (startsLine(constructor)) return [...edits, editSpan(constructor, span.start, span.end, remaining)];
  const text = target.getSourceFile().getFullText();
  const last = constructor === target.getMembers().at(-1);
  const [start, end] = [
    text.slice(0, span.start).trimEnd().length,
    text.length - text.slice(span.end).trimStart().length,
  ];
  if (edits.length > 0) return [...edits, editSpan(constructor, span.start, span.end, `${remaining}\n${indent}`)];
  return [editSpan(constructor, start, end, `\n${indent}${remaining}\n${last ? indentOf(target) : indent}`)];
}

export function planConstructorClass(planning: Planning, target: ClassDeclaration): Plan {
  const [constructor] = target.getConstructors();
  checkClass(planning, target, constructor);
  checkReaders(planning, target);
  const reading = readWithParent(planning, constructor);
  const slots = slotsOf(planning, target, reading);
  const indent = memberIndent(target);

  const placed = new Set<number>();
  const claim = (comments: Comment[]): Comment[] =>
    comments.filter(({ start }) => !placed.has(start) && placed.add(start));
  const copied = slots.flatMap(({ declaration, input }) => [
    declaration.getTypeNode(),
    input ? input.initial : declaration.getInitializer(),
  ]);
  const texts = slots.map((slot, index) => {
    const code = printField(planning, indent, fieldOf(planning, slot, slots.slice(0, index), reading));
    const nodes = nodesOf(slot);
    return withComments(code, indent, nodes, claim(nodes.flatMap((node) => commentsOf(node, copied))));
  });
  const rest = claim(commentsOf(constructor, copied));
  // The constructor's documentation moves up to the class, as in its place it would describe the next member.
  const docs = rest.filter(({ start }) =>
    constructor.getChildrenOfKind(SyntaxKind.JSDoc).some((doc) => doc.getStart() === start),
  );

  const onlyDeclared = instanceProperties(target).filter(
    (property) => isField(property) && isOnlyDeclared(planning, reading, property),
  );
  const edits = [
    ...decorate(planning, target, optionsOf(planning, target, reading, onlyDeclared.length > 0), docs),
    ...place(
      target,
      slots,
      texts,
      rest.filter((comment) => !docs.includes(comment)),
    ),
    ...onlyDeclared.flatMap(declareOnly),
  ];
  return { edits, notes: [], needs: [] };
}

export function hasOwnParameters(target: AnyClass): boolean {
  return target
    .getConstructors()
    .some((constructor) => constructor.getParameters().length > 0 && Node.isBlock(constructor.getBody()));
}
