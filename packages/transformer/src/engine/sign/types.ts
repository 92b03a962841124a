// The types that signatures are made of, written from syntax alone.
import { isOmissible, aliasOfField } from "../parse/facts.js";
import type { ClassSpec, FieldSpec, TypeText } from "../parse/spec.js";
import { copy, keyOf, standIn, typeLiteral } from "../text/code.js";
import { propertyName, quote } from "../text/quote.js";

export interface Signing {
  readonly spec: ClassSpec;
  /** What stands before the dot of a type from the runtime. */
  readonly runtime: string;
}

export function isGeneric({ typeParameters }: ClassSpec): boolean {
  return typeParameters.length > 0;
}

function typeArguments(spec: ClassSpec): string {
  return isGeneric(spec) ? `<${spec.typeParameters.map(({ name }) => name).join(", ")}>` : "";
}

export function selfType(spec: ClassSpec): string {
  return spec.binding + typeArguments(spec);
}

/** A static member cannot see the class's type parameters, so it declares them again. */
export function staticTypeParameters({ typeParameters }: ClassSpec): string {
  const list = typeParameters.map(({ name, constraint }) =>
    constraint ? `${name} extends ${copy(constraint)}` : name,
  );
  return list.length > 0 ? `<${list.join(", ")}>` : "";
}

function render(spec: ClassSpec, type: TypeText): string {
  return type
    .map((part) => (typeof part === "string" ? part : "thisType" in part ? selfType(spec) : copy(part)))
    .join("");
}

export function fieldType(spec: ClassSpec, field: FieldSpec): string {
  return render(spec, field.annotation.type);
}

/** What the field can hold: its type, with `undefined` if it is optional. */
export function storedType(spec: ClassSpec, field: FieldSpec): string {
  return fieldType(spec, field) + (field.facts.optional ? " | undefined" : "");
}

/** The annotation to add to a field that has none. An error in it is the field's. */
export function inferredAnnotation(spec: ClassSpec, field: FieldSpec): string {
  const { inferredFrom, text } = field.annotation;
  if (!inferredFrom) return "";
  return `: ${/^[\w$.]+$/.test(text) ? standIn(inferredFrom, text) : fieldType(spec, field)}`;
}

/** The static method whose result is a converter that only an expression gives the type of. */
export function converterMethod(spec: ClassSpec, field: FieldSpec): string {
  return quote(
    isGeneric(spec) ? genericConverterMethod(spec, field) : `~${spec.binding}.${field.facts.name}.converter`,
  );
}

/** `typeof` takes type arguments only after a dotted name, so here the method needs an identifier. */
function genericConverterMethod({ binding, fields }: ClassSpec, field: FieldSpec): string {
  return `$converter$${binding}$${fields.indexOf(field)}`;
}

function converterMethodType(spec: ClassSpec, field: FieldSpec): string {
  return isGeneric(spec)
    ? `typeof ${spec.binding}.${genericConverterMethod(spec, field)}${typeArguments(spec)}`
    : `(typeof ${spec.binding})[${converterMethod(spec, field)}]`;
}

/** What the constructor takes for a field. */
export function inputType({ spec, runtime }: Signing, field: FieldSpec): string {
  const own = fieldType(spec, field);
  const input = field.converterInput;
  if (!input || input.from === "field") return own;
  if (input.from === "annotation") return render(spec, input.type);
  const converter =
    input.from === "name" ? `typeof ${copy(input.name)}` : `${runtime}.Result<${converterMethodType(spec, field)}>`;
  return `${runtime}.ConverterInput<${converter}, ${own}>`;
}

/** The keys of these fields as a type. `documented` repeats each field's doc comment, for the editor. */
export function keysType(signing: Signing, fields: readonly FieldSpec[], documented = false): string {
  const keys = fields.map((field) => {
    const key = keyOf(field.nameSpan, propertyName(aliasOfField(field.facts)));
    const type = inputType(signing, field);
    const comment = documented && field.docComment ? `${copy(field.docComment)}\n` : "";
    return comment + (isOmissible(field.facts) ? `${key}?: ${type} | undefined` : `${key}: ${type}`);
  });
  return typeLiteral(keys);
}

/** The parent's instance type, or `undefined` if there is no parent that has a name. */
export function parentType({ spec: { parent }, runtime }: Signing): string | undefined {
  if (!parent?.name) return undefined;
  const name = copy(parent.name) + (parent.typeArguments ? copy(parent.typeArguments) : "");
  return parent.isType ? name : `${runtime}.Instance<typeof ${name}>`;
}

export function unionOf(names: readonly string[]): string {
  return [...new Set(names)].map(quote).join(" | ") || "never";
}
