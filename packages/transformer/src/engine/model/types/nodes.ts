// The type model: plain data, cyclic where the type is recursive. `label` is how an error names the type.
import type { ClassAccess } from "../checker.js";

interface Labelled {
  readonly label: string;
}

/** A type that gets functions of its own. `hint` is what they are named after. */
interface Named extends Labelled {
  hint: string;
}

export type Primitive = "string" | "number" | "bigint" | "boolean" | "symbol";

export interface SimpleType extends Labelled {
  /** `present` is `{}`, `non-primitive` is `object`, and `endless` marks where a growing type was cut off. */
  readonly kind: "unknown" | "unresolved" | "endless" | "never" | "present" | "non-primitive" | "function" | "date";
  /** The `unknown` type is `any`. */
  readonly any?: boolean;
}

export interface PrimitiveType extends Labelled {
  readonly kind: "primitive";
  readonly name: Primitive;
}

export interface LiteralType extends Labelled {
  readonly kind: "literal";
  readonly value: string | number | bigint | boolean | null | undefined;
}

export interface TemplateType extends Labelled {
  readonly kind: "template";
  readonly texts: readonly string[];
  readonly placeholders: readonly TypeNode[];
}

export interface CasedType extends Labelled {
  readonly kind: "cased";
  readonly casing: string;
  readonly inner: TypeNode;
}

/** An instance of a global class, such as `URL` or `Uint8Array`. */
export interface GlobalType extends Labelled {
  readonly kind: "global";
  readonly name: string;
}

/** `inner` is never nullable itself. */
export interface NullableType extends Labelled {
  readonly kind: "nullable";
  readonly inner: TypeNode;
  readonly null: boolean;
  readonly undefined: boolean;
}

/** What the unions of one scope know about each other. */
export interface UnionPool {
  /** How many large unions have this member. */
  usesOf(member: TypeNode): number;
  /** The union of some members of another, in their order. The same members always give the same node. */
  subset(members: readonly TypeNode[]): UnionType;
}

/** No member is a union or nullable. */
export interface UnionType extends Named {
  readonly kind: "union";
  readonly members: readonly TypeNode[];
  readonly pool?: UnionPool;
  /** Of the classes that need no key, the one that was written first, unless it is first among `members` too. */
  readonly first?: TypeNode;
  label: string;
}

/** An intersection that does not merge into one object. */
export interface AllType extends Named {
  readonly kind: "all";
  parts: readonly TypeNode[];
}

export interface ListType extends Named {
  readonly kind: "array" | "set";
  /** A `ValueSet`. */
  readonly byValue?: boolean;
  element: TypeNode;
}

export interface MapType extends Named {
  readonly kind: "map";
  /** A `ValueMap`. */
  readonly byValue?: boolean;
  key: TypeNode;
  value: TypeNode;
}

export interface TupleType extends Named {
  readonly kind: "tuple";
  leading: readonly TypeNode[];
  /** How many of the leading elements must be there. */
  required: number;
  rest: TypeNode | undefined;
  trailing: readonly TypeNode[];
}

export interface Property {
  readonly name: string;
  /** The name is that of a well-known symbol. */
  readonly symbol?: boolean;
  readonly optional: boolean;
  /** Includes `undefined` if the property is optional. */
  readonly type: TypeNode;
}

export interface ObjectType extends Named {
  readonly kind: "object";
  properties: readonly Property[];
  indexes: readonly { readonly key: TypeNode; readonly value: TypeNode }[];
  /** The types made from one named type by intersection, such as `Issue & { state: "closed" }`, and that type. */
  readonly family: readonly ObjectType[];
  /** The primitives that the compiler accepts for it. */
  primitives: readonly Primitive[];
  /** It is one part of an intersection, so it asks nothing of a value but what its properties ask. */
  readonly intersected?: true;
  /** It is the bound of a type parameter, so JSON keeps the keys that it does not name. */
  readonly keepsRest?: boolean;
  /** Set where the shape stands in for a plain class that cannot be imported. */
  readonly standsFor?: ClassReference;
  /** For a mapped type such as `Omit<User, "id">`: the annotated class whose methods it requires. */
  readonly demandsMethodsOf?: string;
  /** Its doc comment, or that of a property. Only a JSON Schema asks. */
  readonly commentOf?: (property?: string) => string | undefined;
}

/**
 * How generated code reaches a class. With `ancestor` it asks the annotated parent whose field names the class, and
 * with `none` it can only recognise an instance by the class's name.
 */
export type Access =
  ClassAccess | { readonly via: "ancestor"; readonly heir: string } | { readonly via: "none"; readonly why: string };

/** A library's type. A codec may be tied to it by `id`, as there may be no class of that name at run time. */
export interface LibraryType {
  readonly kind: "class" | "interface" | "temporal";
  readonly id: string;
  /** What a value must have where the class turns out not to be exported. */
  readonly members: readonly string[];
}

export interface ClassReference {
  readonly name: string;
  readonly access: Access;
  readonly library?: LibraryType | undefined;
}

export interface ClassType extends Named, ClassReference {
  readonly kind: "class";
  /** It is annotated, or extends a class that is. */
  readonly annotated: boolean;
  readonly abstract: boolean;
  /** It is annotated, and every field may be left out. */
  readonly needsNoKey: boolean;
  /** Its `json` option, which most questions need without its fields. */
  readonly json: boolean | undefined;
  /** Whether it is of a family with a `tag`, and so stands for its registered subclasses too. */
  readonly tagged: boolean;
  readonly methods: readonly ("equals" | "hashCode" | "compareTo")[];
  /** The fields whose type depends on the type arguments, as these arguments make them. */
  specialised: readonly Property[];
}

export type TypeNode =
  | SimpleType
  | PrimitiveType
  | LiteralType
  | TemplateType
  | CasedType
  | GlobalType
  | NullableType
  | UnionType
  | AllType
  | ListType
  | MapType
  | TupleType
  | ObjectType
  | ClassType;

export const UNKNOWN: SimpleType = { kind: "unknown", label: "unknown" };
