// Compares what decorators accept with what a declared type does.
import { Node, SyntaxKind, type Type } from "ts-morph";
import { declarationsOf, isOpaque, membersOf } from "../syntax.js";
import type { Kind } from "./catalogue.js";
import { constantOf, unwrap } from "../terms/term.js";
import type { Rule } from "./property.js";

/** The kind of which a type is exactly all the values. */
export function kindOf(type: Type): Kind | undefined {
  if (type.isString()) return "string";
  if (type.isNumber()) return "number";
  if (membersOf(type).filter((member) => member.isBooleanLiteral()).length === 2 && membersOf(type).length === 2)
    return "boolean";
  if (type.isArray()) return "array";
  if (type.getSymbol()?.getName() === "Date") return "date";
  const values = type.getStringIndexType();
  return type.getText() === "object" || (values && isOpaque(values) && type.getProperties().length === 0)
    ? "object"
    : undefined;
}

export function withoutAbsent(type: Type): Type {
  return isOpaque(type) ? type : type.getNonNullableType();
}

/** The types of the values that an `@IsEnum`, `@IsIn` or `@Equals` lists. */
function listedTypes({ name, args: [given] }: Rule): Type[] | undefined {
  if (!given) return undefined;
  const list = unwrap(given.node);
  if (name === "Equals") return [list.getType()];
  if (name !== "IsEnum" && name !== "IsIn") return undefined;
  if (Node.isArrayLiteralExpression(list)) return list.getElements().map((element) => element.getType());
  const element = list.getType().getNumberIndexType();
  const declaration = declarationsOf(list.getSymbol())[0]?.asKind(SyntaxKind.EnumDeclaration);
  if (declaration) {
    // A numeric enum also maps its values back to the members' names, and class-validator takes those too.
    const members = membersOf(declaration.getType());
    const isNumeric = members.some((member) => typeof member.getLiteralValue() !== "string");
    return isNumeric ? [...members, ...(element ? [element] : [])] : members;
  }
  return element
    ? membersOf(element)
    : list
        .getType()
        .getProperties()
        .map((member) => member.getTypeAtLocation(list));
}

/** An enum's member is only its value at run time. */
function isAmong(value: Type, type: Type): boolean {
  const literal = value.getLiteralValue();
  return (
    value.isAssignableTo(type) ||
    (literal !== undefined && membersOf(type).some((member) => member.getLiteralValue() === literal))
  );
}

/** Whether every value that the rule passes is of the type. An array's elements are a matter for other rules. */
export function implies(rule: Rule, type: Type): boolean {
  if (rule.name === "IsLatitude" || rule.name === "IsLongitude")
    return ["string", "number"].every((kind) => membersOf(type).some((member) => kindOf(member) === kind));
  const listed = listedTypes(rule);
  if (listed) return listed.every((value) => isAmong(value, type));
  return !!rule.kind && [type, ...membersOf(type)].some((member) => kindOf(member) === rule.kind);
}

/** Whether the rule passes every value of the type. */
export function followsFrom(rule: Rule, type: Type): boolean {
  if (isOpaque(type)) return false;
  const members = membersOf(type);
  const present = !members.some((member) => member.isNull() || member.isUndefined());
  if (rule.name === "IsDefined" || (rule.name === "NotEquals" && constantOf(rule.args[0])?.value === null))
    return present;
  if (rule.name === "IsNotEmpty")
    return (
      present &&
      members.every(
        (member) =>
          member.isNumber() || member.isBooleanLiteral() || (member.isObject() && member.getProperties().length > 0),
      )
    );
  if (rule.name === "IsObject") return members.every((member) => member.isClass());
  if (rule.name === "IsString") return members.every((member) => member.isString() || member.isStringLiteral());
  if (rule.name === "IsBoolean" || rule.name === "IsArray") return kindOf(type) === rule.kind;
  const listed = listedTypes(rule);
  const isUnit = (value: Type): boolean => value.isLiteral() || value.isEnumLiteral() || value.isBooleanLiteral();
  const exact =
    (rule.name === "IsEnum" ? listed?.some(isUnit) : listed?.every(isUnit)) &&
    (rule.name !== "IsIn" ||
      Node.isArrayLiteralExpression(rule.args[0]?.node) ||
      rule.args[0]?.node.getType().isTuple());
  return !!exact && members.every((member) => listed?.some((value) => isUnit(value) && isAmong(member, value)));
}
