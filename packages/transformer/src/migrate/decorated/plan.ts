// Migrates a class of class-validator or class-transformer, with its uses.
import { type ClassDeclaration, Node } from "ts-morph";
import { decorate, hasMember, methodOptions, printField } from "../annotate.js";
import { commentsOf, indentOf, indentUnit, memberIndent, outerSpan, semicolon, withComments } from "../layout.js";
import { type Edit, editSpan, type Plan, type Planning, refuse, type Remark } from "../plan.js";
import { type AnyClass, instanceProperties, lineOf, nameOf, parentOf } from "../syntax.js";
import { fieldOf } from "./field.js";
import {
  decoratorName,
  decoratorsOf,
  isDecoratedClass,
  isRewritten,
  ownProperties,
  propertiesWithin,
} from "./model.js";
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
    if (!onField && (owner === target || decoratorName(decorator)))
      refuse(decorator, `@${decorator.getName()} is carried over only on a property`);
  }
  const heritage = target.getExtends();
  if (!heritage) return;
  const parent = parentOf(target);
  const holdsData = (member: AnyClass): boolean =>
    instanceProperties(member).length + member.getConstructors().length > 0;
  if (!parent || (!isDecoratedClass(parent) && lineOf(parent).some(holdsData)))
    refuse(heritage, "its parent has properties that are not decorated, or is not a class declaration");
  const again = instanceProperties(target).find((property) => hasMember(parent, property.getName()));
  if (again) refuse(again, `it declares the inherited '${again.getName()}' again`);
}

/** The generated `toJSON` follows `jsonName` and `json`, which `JSON.stringify` did not. */
function keepJson(target: ClassDeclaration): Edit[] {
  if (target.getInstanceMethod("toJSON")) return [];
  if (hasMember(target, "toJSON")) refuse(target, "a generated toJSON would hide the one that it inherits");
  if (!propertiesWithin(target).some(isRewritten)) return [];
  const file = target.getSourceFile();
  const indent = memberIndent(target);
  const lines = [
    "/** Remove this to have JSON.stringify follow the fields' JSON options, as unstructure does. */",
    "toJSON(): object {",
    `${indentUnit(file)}return { ...this }${semicolon(file)}`,
    "}",
  ];
  const close = target.getEnd() - 1;
  const start = file.getFullText().slice(0, close).trimEnd().length;
  return [
    editSpan(target, start, close, `\n\n${lines.map((line) => `${indent}${line}\n`).join("")}${indentOf(target)}`),
  ];
}

export function planDecoratedClass(planning: Planning, target: ClassDeclaration): Plan {
  checkClass(target);
  const indent = memberIndent(target);
  const notes: Remark[] = [];
  const properties = ownProperties(target);
  const edits = properties.map((property) => {
    const { declaration, rules, transform } = property;
    const code = printField(planning, indent, fieldOf(planning, property, notes));
    const copied = [
      declaration.getTypeNode(),
      declaration.getInitializer(),
      transform?.function.getBody(),
      ...rules.flatMap(({ args }) => args),
    ];
    const outsideCopies = commentsOf(declaration, copied);
    const comments = commentsOf(declaration).filter(
      (comment) => !code.includes(comment.text) || outsideCopies.some(({ start }) => start === comment.start),
    );
    const { start, end } = outerSpan(declaration);
    return editSpan(declaration, start, end, withComments(code, indent, [declaration], comments));
  });
  const hasChecks = lineOf(target)
    .flatMap(ownProperties)
    .some((property) =>
      fieldOf(planning, property, []).options.some((option) => /^(validator|converter):/.test(option)),
    );
  const sites = planSites(planning, target, hasChecks);

  const related = [
    ...planning.uses.family(target).filter(isDecoratedClass),
    ...properties.flatMap(({ nested }) => nested ?? []),
  ];
  const needs = related.map((other) =>
    Node.isClassDeclaration(other) && isDecoratedClass(other)
      ? other
      : refuse(other, `the related class ${nameOf(other)} cannot be migrated with it`),
  );
  // An assignment was never validated.
  const options = {
    ...methodOptions(planning, target),
    onSet: hasChecks ? false : undefined,
    json: planning.plugin.defaults.json === false || undefined,
  };
  return {
    edits: [...decorate(planning, target, options), ...edits, ...keepJson(target), ...sites.edits],
    notes: [...notes, ...sites.notes],
    needs: [...needs, ...sites.needs],
  };
}
