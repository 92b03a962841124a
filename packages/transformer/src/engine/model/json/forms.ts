// The form that each type takes in JSON.
import type { FieldShape, ShapeLookup } from "../classes/class-model.js";
import { admits, isUnchecked, membersOf, primitiveOf } from "../types/queries.js";
import type {
  ClassReference,
  ClassType,
  GlobalType,
  LibraryType,
  MapType,
  TupleType,
  TypeNode,
} from "../types/nodes.js";
import { clipLabel } from "../types/unions.js";
import { classVariant, plainVariant, type Variant } from "./variants.js";

/** `text` is a string that stands for something else, such as a date. A `codec` may give anything. */
export type JsonForm = "string" | "number" | "boolean" | "text" | "array" | "object" | "codec" | "any" | "none";

export const BYTE_CLASSES = ["Uint8Array", "ArrayBuffer", "Buffer"];

/** What a Map's keys are as an object's keys; `undefined` if it must be written as entries. */
export function mapKeyForm({ key }: MapType): "string" | "number" | undefined {
  if (admits(key, null) || admits(key, undefined)) return undefined;
  return (["string", "number"] as const).find((name) => membersOf(key).every((member) => primitiveOf(member) === name));
}

/** The form of one member of a union. */
export function formOf(type: TypeNode): JsonForm {
  const primitive = primitiveOf(type);
  if (primitive) return primitive === "bigint" ? "text" : primitive === "symbol" ? "none" : (primitive as JsonForm);
  switch (type.kind) {
    case "date":
      return "text";
    case "global":
      return type.name === "URL" || BYTE_CLASSES.includes(type.name)
        ? "text"
        : type.name === "Promise"
          ? "none"
          : "codec";
    case "array":
    case "set":
    case "tuple":
      return "array";
    case "map":
      return mapKeyForm(type) ? "object" : "array";
    case "object":
      if (type.standsFor) return "codec";
      return type.properties.some(({ symbol, optional }) => symbol && !optional) ? "none" : "object";
    case "class":
      return type.annotated ? "object" : "codec";
    default:
      return isUnchecked(type) || type.kind === "present" || type.kind === "non-primitive" ? "any" : "none";
  }
}

const classVariants = new WeakMap<ClassType, Variant>();

export function variantOf(type: TypeNode, shapeOf: ShapeLookup): Variant {
  if (type.kind !== "class" || !type.annotated) return plainVariant(type);
  const variant = classVariants.get(type) ?? classVariant(type, shapeOf(type));
  classVariants.set(type, variant);
  return variant;
}

/** An abstract class with a tag. Only its registered subclasses are read, so no plan has it among its variants. */
export function isAbstractFamily(type: TypeNode): boolean {
  return type.kind === "class" && type.tagged && type.abstract;
}

/** The class whose codec carries a type, if it has that form. */
export function codecClassOf(type: TypeNode): ClassReference | GlobalType | undefined {
  if (formOf(type) !== "codec") return undefined;
  return type.kind === "object" ? type.standsFor : (type as ClassType | GlobalType);
}

/** What a codec for the type can be tied to, if it is a library's. */
export function libraryOf(type: TypeNode): LibraryType | undefined {
  return (type.kind === "object" ? type.standsFor : type.kind === "class" ? type : undefined)?.library;
}

/** The fields of an instance of a generic class that JSON holds, as its type arguments make them. */
export function carriedFields(
  type: ClassType,
  carried: "readFromJson" | "writtenToJson",
  shapeOf: ShapeLookup,
): FieldShape[] {
  if (type.specialised.length === 0) return [];
  return shapeOf(type).fields.filter(
    (field) => field[carried] && type.specialised.some(({ name }) => name === field.name),
  );
}

/** A type whose values JSON holds as they are. */
export function isNative(type: TypeNode): boolean {
  return ["string", "number", "boolean"].includes(formOf(type));
}

export function isAllNative(type: TypeNode): boolean {
  return membersOf(type).every(isNative);
}

const entryTypes = new WeakMap<MapType, TupleType>();

/** A key and a value, as a Map with other keys than strings and numbers is written. */
export function entryType(map: MapType): TupleType {
  const { key, value, hint } = map;
  const label = clipLabel(`[${key.label}, ${value.label}]`);
  const entry = entryTypes.get(map) ?? {
    kind: "tuple",
    label,
    hint: `${hint}Entry`,
    leading: [key, value],
    required: 2,
    rest: undefined,
    trailing: [],
  };
  entryTypes.set(map, entry);
  return entry;
}
