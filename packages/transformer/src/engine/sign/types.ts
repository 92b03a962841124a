// The types that signatures are made of, written from syntax alone.
import { isOmissible, aliasOfField } from "../parse/facts.js";
import type { ClassSpec, FieldSpec, TypeText } from "../parse/spec.js";
import { copy, keyOf, lines, standIn, typeLiteral } from "../text/code.js";
import { propertyName, quote } from "../text/quote.js";
import type { Span } from "../text/span-map.js";
import { partType } from "./part.js";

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

/** A holder is a static method that returns an expression of a field's, so that a signature can name its type. */
type Held = "converter" | "default";

/** `typeof` takes type arguments only after a dotted name, so in a generic class a holder needs an identifier. */
function holderName(spec: ClassSpec, field: FieldSpec, held: Held): string {
  const { binding, fields } = spec;
  return isGeneric(spec) ? `$${held}$${binding}$${fields.indexOf(field)}` : `~${binding}.${field.facts.name}.${held}`;
}

export function holderOf(spec: ClassSpec, field: FieldSpec, held: Held): string {
  return `${spec.binding}[${quote(holderName(spec, field, held))}]`;
}

export function holderHead(spec: ClassSpec, field: FieldSpec, held: Held, expression: Span, usesThis: boolean): string {
  const name = standIn(expression, quote(holderName(spec, field, held)));
  // `this` also keeps a type parameter that the expression does not mention from being reported as unused.
  return `static ${name}${staticTypeParameters(spec)}(${usesThis || isGeneric(spec) ? `this: ${selfType(spec)}` : ""})`;
}

export function holderType(spec: ClassSpec, field: FieldSpec, held: Held): string {
  const name = holderName(spec, field, held);
  return isGeneric(spec)
    ? `typeof ${spec.binding}.${name}${typeArguments(spec)}`
    : `(typeof ${spec.binding})[${quote(name)}]`;
}

/** Makes `stripInternal` take out what repeats the type of an internal field, since that type may be internal too. */
export function internalTag({ internal }: FieldSpec): string {
  return internal ? "/** @internal */" : "";
}

/** What the constructor takes for a field. */
export function inputType({ spec, runtime }: Signing, field: FieldSpec): string {
  const own = fieldType(spec, field);
  const input = field.converterInput;
  if (!input || input.from === "field") return own;
  if (input.from === "annotation") return render(spec, input.type);
  const converter =
    input.from === "name" ? `typeof ${copy(input.name)}` : `${runtime}.Result<${holderType(spec, field, "converter")}>`;
  return `${runtime}.ConverterInput<${converter}, ${own}>`;
}

/** As `inputType`, for a parameter, which must keep its position. That of an internal field is looked up in the phantom. */
export function parameterType(signing: Signing, field: FieldSpec): string {
  if (!field.internal) return inputType(signing, field);
  const keys = `Extract<${selfType(signing.spec)}["~attrs"], { spec: string }>["init"]`;
  return `(${keys} & Record<string, unknown>)[${quote(aliasOfField(field.facts))}]`;
}

/** The keys of these fields as a type. `documented` repeats each field's doc comment, for the editor. */
export function keysType(signing: Signing, fields: readonly FieldSpec[], documented = false): string {
  const keys = fields.map((field) => {
    const key = keyOf(field.nameSpan, propertyName(aliasOfField(field.facts)));
    const type = inputType(signing, field);
    const comment = documented && field.docComment && copy(field.docComment);
    return lines(
      internalTag(field),
      comment,
      isOmissible(field.facts) ? `${key}?: ${type} | undefined` : `${key}: ${type}`,
    );
  });
  return typeLiteral(keys);
}

/** The parent's instance type, or `undefined` if there is no parent that has a name. */
export function parentType({ spec: { parent }, runtime }: Signing): string | undefined {
  if (parent?.part) return partType(parent.part, runtime);
  if (!parent?.name) return undefined;
  const name = copy(parent.name) + (parent.typeArguments ? copy(parent.typeArguments) : "");
  return parent.isType ? name : `${runtime}.Instance<typeof ${name}>`;
}

export function unionOf(names: readonly string[]): string {
  return [...new Set(names)].map(quote).join(" | ") || "never";
}
