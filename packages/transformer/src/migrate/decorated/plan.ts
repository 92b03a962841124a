// Migrates a class of class-validator or class-transformer, with its uses.
import { type ClassDeclaration, Node, SyntaxKind } from "ts-morph";
import { differ } from "../allowances.js";
import { decorate, type FieldText, methodOptions, printField } from "../annotate.js";
import { commentsOf, memberIndent, outerSpan, startsLine, withComments } from "../layout.js";
import { asRead, checkReplies, type Reading, readingOf, requestChanges, revealImports } from "../nest/requests.js";
import { type Edit, editSpan, insertAt, type Plan, type Planning, refuse, type Remark, replace } from "../plan.js";
import { type AnyClass, instanceProperties, isOpaque, lineOf, nameOf } from "../syntax.js";
import { codeOf } from "../terms/code.js";
import { declaredType, heldClass } from "./contract.js";
import { isDataDecorator, isDocumentation, KEPT } from "./expand.js";
import { fieldOf } from "./field.js";
import { ancestryOf, isMapped, mappingsOf, rewriteMappings, skipsNull, sourcesOf } from "./heritage.js";
import { addMembers } from "./members.js";
import { allProperties, decoratorsOf, inheritedProperties, isDecoratedClass, isNamed, ownProperties } from "./model.js";
import type { Property } from "./property.js";
import { planSites } from "./sites.js";

function checkClass(target: ClassDeclaration): void {
  const [constructor] = target.getConstructors();
  if (constructor) refuse(constructor, "it has both decorators and a constructor");
  const [setter] = target.getSetAccessors();
  if (setter) refuse(setter, "plainToInstance calls this setter, and structure would not");
  if (target.getTypeParameters().length > 0) refuse(target, "it is generic");
  for (const decorator of decoratorsOf(target)) {
    const owner = decorator.getParent();
    const onField = Node.isPropertyDeclaration(owner) && !owner.isStatic();
    if (!onField && (owner === target ? !isDocumentation(decorator) : isDataDecorator(decorator)))
      refuse(decorator, `@${decorator.getName()} is carried over only on a property`);
  }
  const self = lineOf(target)
    .flatMap((member) => member.getStaticMethods())
    .flatMap((method) => method.getDescendantsOfKind(SyntaxKind.ThisKeyword))
    .find((node) => Node.isCallExpression(node.getParent()) || Node.isNewExpression(node.getParent()));
  if (self) refuse(self, "this static method hands the class to code that may need its decorators");
  const heritage = target.getExtends();
  if (!heritage) return;
  const [source] = sourcesOf(target);
  const holdsData = (member: AnyClass): boolean =>
    instanceProperties(member).length + member.getConstructors().length > 0;
  if (!source || (!isDecoratedClass(source) && (isMapped(target) || ancestryOf(source).some(holdsData))))
    refuse(heritage, "its parent has properties that are not decorated, or is not a class declaration");
}

/** `whitelist` removed a property that has no decorator of class-validator, so it never held a value. */
function isStripped({ whitelist }: Reading, { listed, excluded }: Property): boolean {
  return whitelist && !listed && excluded !== "always";
}

/** With `declare`, a property is no field. */
function declareOnly({ uses }: Planning, { declaration, applications }: Property): Edit[] {
  const name = declaration.getName();
  if (declaration.hasInitializer() || applications.some((one) => one.name !== KEPT))
    refuse(declaration, `whitelist removes '${name}', which has no validating decorator`);
  const assigned = uses.assignmentTo(declaration);
  if (assigned)
    refuse(assigned, `whitelist removes '${name}', and JSON would leave out the value that it is given here`);
  if (declaration.hasDeclareKeyword()) return [];
  const exclamation = declaration.getExclamationTokenNode();
  const before = declaration.getReadonlyKeyword() ?? declaration.getNameNode();
  return [insertAt(declaration, before.getStart(), "declare "), ...(exclamation ? [replace(exclamation, "")] : [])];
}

function printProperty(planning: Planning, target: ClassDeclaration, property: Property, field: FieldText): Edit {
  const { declaration, applications, rules, transforms } = property;
  const indent = memberIndent(target);
  const kept = applications
    .filter(({ name }) => name === KEPT)
    .map(({ call }) => `@${codeOf(planning.names, target.getSourceFile(), call)}`);
  const separator = startsLine(declaration) ? `\n${indent}` : " ";
  const code = [...new Set(kept), printField(planning, indent, field)].join(separator);
  const copied = [
    declaration.getTypeNode(),
    declaration.getInitializer(),
    ...transforms.map((transform) => transform.function),
    ...rules.flatMap(({ args }) => args.map((arg) => arg?.node)),
    ...declaration.getDecorators().filter(isDocumentation),
  ].filter((node) => node?.getFirstAncestorByKind(SyntaxKind.PropertyDeclaration) === declaration);
  const outsideCopies = commentsOf(declaration, copied);
  const comments = commentsOf(declaration).filter(
    (comment) => !code.includes(comment.text) || outsideCopies.some(({ start }) => start === comment.start),
  );
  const { start, end } = outerSpan(declaration);
  return editSpan(declaration, start, end, withComments(code, indent, [declaration], comments));
}

function hasOption({ options }: FieldText, names: RegExp): boolean {
  return options.some((option) => names.test(option.slice(0, option.indexOf(":"))));
}

/** What `partial` does otherwise than `PartialType`, for the properties that the class does not declare again. */
function partialChanges(planning: Planning, target: ClassDeclaration, fields: readonly Property[]): Remark[] {
  const mapping = mappingsOf(target).find(({ kind }) => kind === "partial");
  if (!mapping) return [];
  const source = allProperties(sourcesOf(target)[0]).filter(({ declaration }) =>
    fields.some((one) => one.declaration === declaration),
  );
  const list = (some: readonly Property[]): string =>
    some.map(({ declaration }) => `'${declaration.getName()}'`).join(", ");
  const strict = source.filter(
    (one) => skipsNull(mapping) && !one.skipsNull && !(isOpaque(declaredType(one)) && one.rules.length === 0),
  );
  const defaulted = source.filter(({ declaration }) => declaration.hasInitializer());
  return [
    strict.length > 0 && `PartialType takes null for ${list(strict)}, and partial does not`,
    defaulted.length > 0 && `PartialType gives ${list(defaulted)} a default, and partial does not`,
  ].flatMap((change) => (change ? [differ(planning, "partials", mapping.call, change)] : []));
}

export function planDecoratedClass(planning: Planning, target: ClassDeclaration): Plan {
  checkClass(target);
  const all = allProperties(target);
  const reading = readingOf(planning, target);
  const fieldFor = (property: Property, notes: Remark[] = []): FieldText =>
    fieldOf(planning, asRead(reading, property), notes);
  const isField = (property: Property): boolean => !isStripped(reading, property);
  const imports = revealImports(planning, target);
  const notes = [...imports.notes];
  const own = ownProperties(target);
  const edits = own.flatMap((property) => {
    if (!isField(property)) return declareOnly(planning, property);
    const field = fieldFor(property, notes);
    // A field that drops its parent's validators has to say so.
    const old = inheritedProperties(target).find(isNamed(property.declaration.getName()));
    const drops = old && isField(old) && hasOption(fieldFor(old), /^validator$/) && !hasOption(field, /^validator$/);
    return printProperty(
      planning,
      target,
      property,
      drops ? { ...field, options: [...field.options, "validator: []"] } : field,
    );
  });
  const fields = all.filter(isField);
  const hasChecks = fields.some((property) => hasOption(fieldFor(property), /^(validator|converter)$/));
  const sites = planSites(planning, target, { hasChecks, reading });
  checkReplies(planning, target);
  notes.push(...partialChanges(planning, target, fields), ...requestChanges(planning, target), ...sites.notes);

  const held = fields.flatMap((property) => (property.excluded === "always" ? [] : (heldClass(property) ?? [])));
  const needs = [...[...planning.uses.family(target), ...sourcesOf(target)].filter(isDecoratedClass), ...held].map(
    (other) =>
      Node.isClassDeclaration(other) && isDecoratedClass(other)
        ? other
        : refuse(other, `the related class ${nameOf(other)} cannot be migrated with it`),
  );
  // Only a type that no decorator checked can be one that JSON cannot carry, and `json: true` has the compiler say so.
  const mayLackForm =
    planning.allowed.has("types") &&
    fields.some(
      (property) =>
        /[A-Z]/.test(property.declaration.getTypeNode()?.getText() ?? "") && !property.rules.some(({ kind }) => kind),
    );
  const isDescribed = planning.nest.documents.length > 0;
  const options = {
    ...methodOptions(planning, target),
    // An assignment was never validated.
    onSet: hasChecks ? false : undefined,
    json: planning.plugin.defaults.json === false || (mayLackForm && !isDescribed) || undefined,
    jsonSchema: isDescribed || undefined,
  };
  const isBorrowed = (name: string): boolean =>
    sourcesOf(target).flatMap(allProperties).filter(isField).some(isNamed(name));
  return {
    edits: [
      ...decorate(planning, target, options),
      ...rewriteMappings(planning, target, isBorrowed),
      ...edits,
      ...addMembers(planning, target),
      ...imports.edits,
      ...sites.edits,
    ],
    notes,
    needs: [...needs, ...sites.needs],
  };
}
