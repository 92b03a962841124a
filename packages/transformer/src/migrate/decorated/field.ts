// Turns one decorated property into a field that accepts the same input.
import { Node, Scope, SyntaxKind, type Type } from "ts-morph";
import { annotationOf, type FieldText, typeText } from "../annotate.js";
import { quoted } from "../layout.js";
import { type Planning, refuse, type Remark, remark } from "../plan.js";
import { classOfType, isOpaque, isPlainLiteral, membersOf, nameOf, selfAndDescendants } from "../syntax.js";
import { implies, kindOf, withoutAbsent } from "./kinds.js";
import type { Property } from "./model.js";
import { validatorOptions } from "./validators.js";

/** Refuses a property whose type would turn away input that its decorators let in. */
function checkType({ declaration, rules, nested, validatesNested, conversion }: Property, type: Type): void {
  const name = declaration.getName();
  const element = type.getArrayElementType();
  const inner = element ?? type;
  if (nested || validatesNested) {
    if (!nested || !validatesNested)
      refuse(declaration, `'${name}' needs both @ValidateNested and @Type to become a nested class`);
    if (classOfType(inner) !== nested)
      refuse(declaration, `the type of '${name}' is not ${nameOf(nested)} or an array of it`);
    return;
  }
  if (kindOf(inner) === "date" && conversion !== "Date")
    refuse(declaration, `without @Type(() => Date), '${name}' takes no date from JSON, and a Date field does`);
  const anyArray = !!element && isOpaque(element) && rules.some((rule) => rule.kind === "array");
  if (isOpaque(type) || anyArray || rules.some((rule) => rule.each === !!element && implies(rule, inner))) return;
  refuse(
    declaration,
    `no decorator holds '${name}' to its type, ${typeText(type, declaration)}, and a field would. Add one that does`,
  );
}

function converterOf(property: Property, type: Type): string | undefined {
  const { declaration, conversion, transform, optional, exposed } = property;
  const initial = declaration.getInitializer();
  if (transform) {
    if (conversion || property.nested || initial || exposed)
      refuse(transform.function, "a converter runs at other times than @Transform beside @Type, @Expose or a default");
    return `(value: any) => ${transform.function.getBody().getText()}`;
  }
  if (!conversion) return undefined;
  if (kindOf(type) !== conversion.toLowerCase())
    refuse(declaration, `@Type(() => ${conversion}) is carried over only for a property of that type`);
  if (initial && !isPlainLiteral(initial) && !Node.isNewExpression(initial))
    refuse(initial, "this default would go through the conversion");
  const [input, result] =
    conversion === "Date"
      ? ["string | number | Date", "new Date(value)"]
      : ["string | number | boolean", `${conversion}(value)`];
  return optional
    ? `(value: ${input} | null) => (value === null ? null : ${result})`
    : `(value: ${input}) => ${result}`;
}

function jsonOptions({ plugin }: Planning, { declaration, jsonName, excluded }: Property): string[] {
  const file = declaration.getSourceFile();
  const key = jsonName ?? (plugin.defaults.rename && declaration.getName());
  const json = excluded
    ? excluded === "always"
      ? "false"
      : quoted(file, "read")
    : declaration.getScope() !== Scope.Public && "true";
  return [key && `jsonName: ${quoted(file, key)}`, json && `json: ${json}`].filter(
    (option) => typeof option === "string",
  );
}

function checkDeclaration({ declaration, exposed, excluded, rules }: Property): void {
  const initial = declaration.getInitializer();
  const plain =
    !declaration.hasDeclareKeyword() &&
    !declaration.isAbstract() &&
    !declaration.getFirstChildByKind(SyntaxKind.AccessorKeyword);
  if (!plain || Node.isPrivateIdentifier(declaration.getNameNode()))
    refuse(declaration, `'${declaration.getName()}' is not a plain property`);
  if (initial && exposed) refuse(declaration, "@Expose replaces the default with undefined when the key is missing");
  if (initial && selfAndDescendants(initial).some(Node.isThisExpression))
    refuse(initial, "this default reads the instance before it is filled");
  if (excluded === "always" && rules.length > 0)
    refuse(declaration, "it validates a property that @Exclude keeps from being read");
}

export function fieldOf(planning: Planning, property: Property, notes: Remark[]): FieldText {
  checkDeclaration(property);
  const { declaration, rules, nested, excluded } = property;
  const name = declaration.getName();
  const keepsTypes = planning.keepsTypes(declaration);
  const initial = declaration.getInitializer()?.getText();
  const written = annotationOf(declaration);
  const declared = declaration.getTypeNode()?.getType() ?? declaration.getType();
  const type = withoutAbsent(declared);
  const json = jsonOptions(planning, property);
  if (excluded === "always") return { declaration, optional: !initial, type: written, initial, options: json };
  checkType(property, type);

  const passesAbsent = rules.every((rule) => ["IsEmpty", "IsNotIn", "NotEquals"].includes(rule.name));
  let optional = !!property.optional || passesAbsent;
  if (nested && !property.optional && passesAbsent && !initial && !declaration.hasQuestionToken()) {
    optional = !keepsTypes;
    const outcome = optional
      ? "so it is optional now. Remove the ? to require it"
      : "but the project relies on it, so it is required now";
    notes.push(remark(declaration, `class-validator let '${name}' be missing, ${outcome}`));
  }
  const absent = membersOf(declared).filter((member) => member.isNull() || member.isUndefined());
  if (!property.optional && nested && absent.some((member) => member.isNull()))
    refuse(declaration, `the type of '${name}' allows null, and @ValidateNested does not`);

  const addsNull = !!property.optional && !isOpaque(declared) && !absent.some((member) => member.isNull());
  const annotation = written ?? typeText(declared, declaration);
  let converter = converterOf(property, type);
  const options = validatorOptions(planning, property, property.optional ? type : declared, !!property.optional);
  // With a default, or where the project relies on the type as it is, the mark stays as it was written.
  const mark = initial ? declaration.hasQuestionToken() : optional;
  if (!addsNull || !keepsTypes) {
    const conversion = converter ? [`converter: ${converter}`] : [];
    return {
      declaration,
      optional: mark,
      type: addsNull ? `${annotation} | null` : converter ? annotation : written,
      initial,
      options: [...conversion, ...options, ...json],
    };
  }
  if (property.transform)
    refuse(declaration, `@IsOptional lets null into '${name}', and the project relies on its type having none`);
  converter = converter ? `${converter} as ${annotation}` : `(value: ${annotation} | null) => value as ${annotation}`;
  notes.push(
    remark(
      declaration,
      `'${name}' still takes null, which its type does not show. The project does not compile with '| null' there`,
    ),
  );
  // The generated writer and comparison trust the type, unless they are given a function.
  const untrusting =
    type.isString() || kindOf(type) === "boolean"
      ? []
      : ["encode: (value) => value", ...(type.isObject() ? ["eq: (value) => value"] : [])];
  return {
    declaration,
    optional: mark,
    type: annotation,
    initial,
    options: [`converter: ${converter}`, "typeCheck: false", ...untrusting, ...options, ...json],
  };
}
