// Turns one decorated property into a field that accepts the same input.
import { Node, Scope, SyntaxKind } from "ts-morph";
import { annotationOf, type FieldText, typeText } from "../annotate.js";
import { quoted } from "../layout.js";
import { type Planning, refuse, type Remark, remark } from "../plan.js";
import { isOpaque, membersOf, selfAndDescendants } from "../syntax.js";
import { type Contract, contractOf, declaredType } from "./contract.js";
import { checkConversions, convertersOf, plainConversion } from "./converters.js";
import { helper } from "./helpers.js";
import { kindOf, withoutAbsent } from "./kinds.js";
import type { Property } from "./property.js";
import { listOf, validatorOptions } from "./validators.js";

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

/** How a field is declared, where that says less than the field takes. */
interface Form extends Contract {
  readonly annotation: string;
  /** The field takes a missing key, or null, although it is not declared so. */
  readonly hidesAbsent: boolean;
  readonly hidesNull: boolean;
  /** The field can hold a value outside its type. */
  readonly loose: boolean;
}

function formOf(planning: Planning, property: Property, contract: Contract): Form {
  const { declaration } = property;
  const declared = declaredType(property);
  const written = annotationOf(declaration) ?? typeText(declared, declaration);
  const keepsTypes = planning.keepsTypes(declaration) && !isOpaque(declared);
  const lacksNull = contract.takesNull && !isOpaque(declared) && !membersOf(declared).some((member) => member.isNull());
  const hidesAbsent =
    keepsTypes && contract.takesAbsent && !declaration.hasQuestionToken() && !declaration.hasInitializer();
  const hidesNull = keepsTypes && lacksNull;
  const annotation = lacksNull && !hidesNull ? `${written} | null` : written;
  return { ...contract, annotation, hidesAbsent, hidesNull, loose: hidesAbsent || hidesNull || contract.takesArrays };
}

/** The field's converter, and whether the values that come out of it are known to be of the field's type. */
function converterOf(planning: Planning, property: Property, form: Form): { code?: string; checked: boolean } {
  const { names } = planning;
  const { declaration, nested, rules } = property;
  const { annotation, takesNull, hidesAbsent, hidesNull, loose } = form;
  const file = declaration.getSourceFile();
  const type = withoutAbsent(declaredType(property));
  const cast = loose ? ` as ${annotation}` : "";
  const absent = hidesAbsent ? " | undefined" : "";
  const plain = plainConversion(property, type);
  if (plain) {
    const passed = [takesNull && "value === null", hidesAbsent && "value === undefined"].filter(Boolean).join(" || ");
    const result = passed ? `(${passed} ? value : ${plain.result})` : plain.result;
    return { code: `(value: ${plain.input}${takesNull ? " | null" : ""}${absent}) => ${result}${cast}`, checked: true };
  }
  const steps = convertersOf(planning, property);
  if (steps.length > 0) {
    const seesAbsent = hidesAbsent || isOpaque(type);
    const code = seesAbsent ? `${helper(names, file, "ifGiven")}(${steps.join(", ")})` : listOf(property, steps);
    return { code, checked: !loose };
  }
  if (!loose) return { checked: true };
  if (!form.takesArrays || !nested)
    return { code: `(value: ${annotation}${hidesNull ? " | null" : ""}${absent}) => value${cast}`, checked: true };
  const element = `${helper(names, file, "Nested")}<${typeText(nested.getType(), declaration)}>`;
  const isList = rules.some((rule) => rule.kind === "array" && !rule.each);
  return {
    code: `(value: ${element}${isList ? "[]" : ""}${takesNull ? " | null" : ""}${absent}) => value${cast}`,
    checked: true,
  };
}

function noteLooseness({ declaration }: Property, form: Form, notes: Remark[]): void {
  const name = declaration.getName();
  const hidden = [form.hidesAbsent && "be missing", form.hidesNull && "be null"].filter(Boolean).join(" or ");
  if (hidden)
    notes.push(
      remark(declaration, `'${name}' can still ${hidden}. Its type does not say so, as the project would not compile`),
    );
  if (form.takesArrays)
    notes.push(
      remark(declaration, `'${name}' still takes an array in the place of an object. --allow types refuses that`),
    );
}

export function fieldOf(planning: Planning, property: Property, notes: Remark[]): FieldText {
  checkDeclaration(property);
  const { declaration, excluded, validatesNested } = property;
  const initial = declaration.getInitializer()?.getText();
  const written = annotationOf(declaration);
  const json = jsonOptions(planning, property);
  if (excluded === "always") return { declaration, optional: !initial, type: written, initial, options: json };
  checkConversions(property);

  const declared = declaredType(property);
  const type = withoutAbsent(declared);
  const form = formOf(planning, property, contractOf(planning, property, notes));
  const { takesAbsent, takesNull, hidesAbsent, loose } = form;
  const { code, checked } = converterOf(planning, property, form);
  noteLooseness(property, form, notes);
  // `optional` passes both null and undefined, so the type check must have refused the one that the rules did.
  const admitsNull = !checked || isOpaque(declared) || membersOf(declared).some((member) => member.isNull());
  const skips = takesNull || (takesAbsent && (hidesAbsent || !!code));
  if ((validatesNested || skips) && !takesNull && admitsNull && checked && !form.takesArrays)
    refuse(declaration, `the type of '${declaration.getName()}' allows null, and its decorators do not`);
  if (takesNull && !takesAbsent && (!checked || isOpaque(declared)))
    refuse(declaration, `'${declaration.getName()}' may be null but not missing, which its type cannot say`);
  const refusesNull = skips && !takesNull && !checked;
  const subject = { type: skips || (takesAbsent && !admitsNull) ? type : declared, skips, refusesNull, checked };
  const validators = validatorOptions(planning, property, subject, notes);
  // The generated writer and comparison trust the type, unless they are given a function.
  const isPlain =
    membersOf(type).every((member) => member.isString() || member.isStringLiteral()) || kindOf(type) === "boolean";
  const untrusting = isPlain ? [] : ["encode: (value) => value", ...(type.isObject() ? ["eq: (value) => value"] : [])];
  return {
    declaration,
    // With a default, the mark stays as it was written.
    optional: initial ? declaration.hasQuestionToken() : takesAbsent && !hidesAbsent,
    type: code || form.annotation.endsWith(" | null") ? form.annotation : written,
    initial: hidesAbsent ? "undefined" : initial,
    options: [
      ...(code ? [`converter: ${code}`] : []),
      ...(loose ? ["typeCheck: false", ...untrusting] : []),
      ...validators,
      ...json,
    ],
  };
}
