// What a decorated property accepted, beside what its declared type says.
import { Node, type Type } from "ts-morph";
import { differ } from "../allowances.js";
import { typeText } from "../annotate.js";
import { type Planning, refuse, type Remark } from "../plan.js";
import { type AnyClass, classOfType, isOpaque, membersOf, nameOf } from "../syntax.js";
import { constantOf } from "../terms/term.js";
import { CUSTOM } from "./expand.js";
import { implies, kindOf, withoutAbsent } from "./kinds.js";
import { isDecoratedClass } from "./model.js";
import { CONVERSIONS, type Property, type Rule } from "./property.js";

export interface Contract {
  readonly takesAbsent: boolean;
  readonly takesNull: boolean;
  /** `@ValidateNested` let arrays stand for the object, and the field must too. */
  readonly takesArrays: boolean;
}

export function declaredType({ declaration }: Property): Type {
  return declaration.getTypeNode()?.getType() ?? declaration.getType();
}

/** The decorated class that a property holds, alone or in an array. */
export function heldClass(property: Property): AnyClass | undefined {
  const type = withoutAbsent(declaredType(property));
  const held = classOfType(type.getArrayElementType() ?? type);
  return property.nested ?? (held && isDecoratedClass(held) ? held : undefined);
}

/** Under `enableImplicitConversion`, the type that the compiler recorded for the property stands in for `@Type`. */
export function withImplicitType(property: Property): Property {
  const { declaration, conversion, nested } = property;
  const type = declaration.getTypeNode()?.getType();
  if (conversion || nested || !type || declaration.getDecorators().length === 0) return property;
  const kinds = new Set<string | undefined>(
    membersOf(type).map((member) => {
      if (member.isBooleanLiteral()) return "boolean";
      return member.isLiteral() ? typeof member.getLiteralValue() : kindOf(member);
    }),
  );
  const held = classOfType(type);
  return {
    ...property,
    nested: held && isDecoratedClass(held) ? held : undefined,
    emptiesObjects: type.isArray(),
    conversion: CONVERSIONS.find((name) => kinds.size === 1 && kinds.has(name.toLowerCase())),
  };
}

/** Whether a rule passes null, or undefined. Nothing is known of the project's own. */
function passes(rule: Rule, missing: null | undefined): boolean {
  const [argument] = rule.args;
  if (rule.name === "NotEquals") return (constantOf(argument) ?? { value: "" }).value !== missing;
  if (rule.name !== "IsNotIn") return rule.name === "IsEmpty";
  return (
    !Node.isArrayLiteralExpression(argument?.node) ||
    !argument.node.getElements().some((one) => one.getText() === `${missing}`)
  );
}

/** Whether the rules let through only values of the type. */
function isHeldToType({ rules }: Property, type: Type): boolean {
  const element = type.getArrayElementType();
  if (!element) return isOpaque(type) || rules.some((rule) => !rule.each && implies(rule, type));
  const isArray = rules.some((rule) => rule.kind === "array" && !rule.each);
  return isArray && (isOpaque(element) || rules.some((rule) => rule.each && implies(rule, element)));
}

function refusesArrays({ rules }: Property, type: Type): boolean {
  const isObject = rules.some((rule) => rule.kind === "object" && rule.each === type.isArray());
  return isObject && (!type.isArray() || rules.some((rule) => rule.kind === "array"));
}

export function contractOf(planning: Planning, property: Property, notes: Remark[]): Contract {
  const { declaration, rules, nested, validatesNested, conversion, transforms } = property;
  const name = declaration.getName();
  const type = withoutAbsent(declaredType(property));
  const inner = type.getArrayElementType() ?? type;
  const written = typeText(type, declaration);
  const trust = (change: string): void => void notes.push(differ(planning, "types", declaration, change));
  if (nested && classOfType(inner) !== nested)
    refuse(declaration, `the type of '${name}' is not ${nameOf(nested)} or an array of it`);
  if (kindOf(inner) === "date" && conversion !== "Date" && transforms.length === 0)
    refuse(declaration, `without @Type(() => Date), '${name}' takes no date from JSON, and a Date field does`);

  if (property.emptiesObjects)
    trust(`implicit conversion takes an object for an empty array in '${name}', and a field does not`);

  const known = rules.filter((rule) => rule.name !== CUSTOM);
  const mayPass = (missing: null | undefined): boolean => known.every((rule) => passes(rule, missing));
  const takesNull = !!property.skipsNull || (mayPass(null) && !validatesNested);
  const isOptional = declaration.hasQuestionToken() || declaration.hasInitializer();
  let takesAbsent = !!property.skipsAbsent || mayPass(undefined);
  let takesArrays = false;
  if (nested && validatesNested) {
    const lax = !refusesArrays(property, type);
    const omissible = takesAbsent && !property.skipsAbsent && !isOptional;
    takesArrays = lax && !planning.allowed.has("types");
    if (planning.allowed.has("types") && (lax || omissible)) {
      trust(
        `'${name}' ${omissible ? "could be missing, or " : "could "}have an array in the place of an object, and now must be ${written}`,
      );
      takesAbsent &&= !omissible;
    }
  } else if (nested || validatesNested || !isHeldToType(property, type)) {
    trust(`no decorator holds '${name}' to its type, ${written}, and a field does`);
    return {
      takesAbsent: !!property.skipsAbsent || (takesAbsent && isOptional),
      takesNull: !!property.skipsNull,
      takesArrays,
    };
  }
  // A rule of the project decides for itself about a missing value, which a field of type any lets it see.
  if (isOpaque(type) && known.length < rules.length)
    return { takesAbsent: !!property.skipsAbsent, takesNull: !!property.skipsNull, takesArrays };
  return { takesAbsent, takesNull, takesArrays };
}
