// The class options that keep what the project did with a class's instances.
import { type CallExpression, type ClassDeclaration, type NewExpression, Node, Scope, type Type } from "ts-morph";
import { type ClassOptions, hasMember, methodOptions } from "../annotate.js";
import type { Planning } from "../plan.js";
import { isProven, membersOf } from "../syntax.js";
import { signatureOf } from "../uses.js";
import type { Reading } from "./read.js";

/** Whether the generated `toJSON` writes the type as `JSON.stringify` does. It refuses NaN and invalid dates. */
function writesSame(type: Type, stringified: boolean): boolean {
  return membersOf(type).every((member) => {
    const element = member.getArrayElementType();
    if (element)
      return (
        !element.isArray() &&
        !membersOf(element).some((part) => part.isUndefined() || part.isArray()) &&
        writesSame(element, stringified)
      );
    if (member.isNumber() || member.getSymbol()?.getName() === "Date") return !stringified;
    const literal = member.isStringLiteral() || member.isNumberLiteral() || member.isBooleanLiteral();
    return literal || member.isString() || member.isNull() || member.isUndefined();
  });
}

function keepsJson(planning: Planning, target: ClassDeclaration): boolean {
  if (target.getInstanceMethod("toJSON")) return true;
  // A generated toJSON knows nothing of what a plain relative adds.
  if (target.getExtends() || planning.uses.descendants(target).length > 0) return false;
  if (planning.keepsTypes(target) || planning.plugin.defaults.rename || hasMember(target, "toJSON")) return false;
  const stringified = planning.uses.of(target, "stringify").length > 0;
  return target.getInstanceProperties().every((member) => {
    if (
      Node.isGetAccessorDeclaration(member) ||
      Node.isSetAccessorDeclaration(member) ||
      member.getName().startsWith("#")
    )
      return true;
    const unknownToJson =
      Node.isPropertyDeclaration(member) && (member.hasDeclareKeyword() || member.hasExclamationToken());
    return !unknownToJson && member.getScope() === Scope.Public && writesSame(member.getType(), stringified);
  });
}

/** Whether every construction in the project is sure to pass the type checks. */
function passesChecks({ uses }: Planning, target: ClassDeclaration): boolean {
  const builders = [target, ...uses.descendants(target)];
  if (builders.some((builder) => uses.of(builder, "value").length > 0)) return false;
  const calls = builders.flatMap((builder) => uses.of(builder, "construct")) as (CallExpression | NewExpression)[];
  return calls.every((call) => {
    const silenced = /@ts-(ignore|expect-error)/.test(call.getFirstAncestor(Node.isStatement)?.getFullText() ?? "");
    const parameters = signatureOf(call)?.getParameters() ?? [];
    return (
      !silenced &&
      call.getArguments().every((value, index) => isProven(value, parameters[index]?.getTypeAtLocation(call)))
    );
  });
}

export function optionsOf(
  planning: Planning,
  target: ClassDeclaration,
  reading: Reading,
  hasPlainKeys: boolean,
): ClassOptions {
  const initials = [
    ...reading.inputs.map(({ initial }) => initial),
    ...target.getProperties().map((property) => property.getInitializer()),
  ];
  const proven =
    passesChecks(planning, target) && initials.every((initial) => !initial || isProven(initial, undefined));
  return {
    kwOnly: reading.style === "positional" ? false : undefined,
    ...methodOptions(planning, target),
    typeCheck: proven ? undefined : false,
    json: keepsJson(planning, target) && !hasPlainKeys ? undefined : false,
  };
}
