// All that the engine asks of a compiler. `Type` is the compiler's own, and the same type is always the same object.

import type { Outline } from "../parse/outline.js";

export type Intrinsic =
  | "any"
  | "unknown"
  | "unresolved"
  | "never"
  | "undefined"
  | "null"
  | "string"
  | "number"
  | "bigint"
  | "boolean"
  | "symbol"
  | "object";

/** One level of a type. */
export type TypeFacts<Type> =
  | { readonly kind: "intrinsic"; readonly name: Intrinsic }
  | { readonly kind: "literal"; readonly value: string | number | bigint | boolean }
  | { readonly kind: "template"; readonly texts: readonly string[]; readonly types: readonly Type[] }
  /** `Uppercase<…>` and its kin. */
  | { readonly kind: "mapping"; readonly name: string; readonly type: Type }
  | { readonly kind: "union" | "intersection"; readonly members: readonly Type[] }
  /** A type parameter, or a type that waits for one. */
  | { readonly kind: "open"; readonly constraint: Type | undefined }
  | { readonly kind: "array"; readonly element: Type }
  | { readonly kind: "tuple"; readonly elements: readonly TupleElement<Type>[] }
  | { readonly kind: "function" }
  /** An instance of a class. `declared` is the class with its own type parameters. */
  | { readonly kind: "class"; readonly name: string; readonly declared: Type }
  /** An interface of the global scope. `constructible` if a class of that name comes with it, as for `Date`. */
  | { readonly kind: "global"; readonly name: string; readonly constructible: boolean }
  /** `mapped` if the order of its properties is an accident of the compiler's. */
  | { readonly kind: "object"; readonly mapped: boolean };

export interface TupleElement<Type> {
  readonly type: Type;
  readonly presence: "required" | "optional" | "rest";
}

export interface PropertyFacts<Type> {
  /** For a symbol key, the symbol's name: `iterator` for `Symbol.iterator`. */
  readonly name: string;
  readonly symbol: boolean;
  readonly optional: boolean;
  /** Not `private`, `protected` or `#private`. */
  readonly public: boolean;
  readonly type: Type;
}

export interface ClassInfo<Type> {
  readonly abstract: boolean;
  /** The declared type of the class that it extends. For a mixin's result, the classes in it. */
  readonly parents: readonly Type[];
  /** Whether the phantom property is the class's own, and not inherited. */
  readonly annotated: boolean;
  readonly declaresConstructor: boolean;
  /** Whether an interface of the same name adds to it. */
  readonly merged: boolean;
  /** The properties that a plain class's initializers read through `this`. A declaration file shows none. */
  readonly initializerReads: readonly string[];
}

/** A class, an interface or an alias that another package, or a declaration file, declares. */
export interface Origin {
  readonly name: string;
  /** Its package and its name, such as `dayjs:Dayjs`. */
  readonly id: string;
  /** Whether it requires a method, and so is not plain data. */
  readonly hasMethods: boolean;
  /** The public members in a class's own body. */
  readonly members: readonly string[];
}

/** A place in the signed text of a file. */
export interface Site {
  readonly fileName: string;
  readonly offset: number;
}

/** An expression or a type in the signed text of a file. */
export interface Range extends Site {
  readonly end: number;
}

/** How generated code at some site can name a class. */
export type ClassAccess =
  | { readonly via: "name"; readonly name: string }
  /** `path` starts with the export's name, and goes on through namespaces. */
  | {
      readonly via: "import";
      readonly specifier: string;
      readonly path: readonly string[];
      /** The module may lack the export, so it must not be imported by name. */
      readonly mayBeAbsent?: true;
    };

export interface Checker<Type> {
  readonly strictNullChecks: boolean;
  readonly isolatedDeclarations: boolean;
  /** The declared instance type of the innermost class around a site. */
  classAt(site: Site): Type;
  typeAt(range: Range): Type;
  describe(type: Type): TypeFacts<Type>;
  /** Whether `describe` would give an intrinsic, which costs far less to ask of an object type. */
  isIntrinsic(type: Type): boolean;
  /** The name that a type is known by: its alias, or else its interface, class or enum. */
  nameOf(type: Type): { readonly name: string; readonly typeArguments: readonly Type[] } | undefined;
  /** The arguments of a generic class or interface, whatever its alias. */
  typeArguments(type: Type): readonly Type[];
  properties(type: Type): readonly PropertyFacts<Type>[];
  property(type: Type, name: string): Type | undefined;
  /** The types that the annotation of a property names, in the order of the text, and through the aliases of unions. */
  typesWrittenIn(owner: Type, property: string): readonly Type[];
  /** The declared type of the class in whose body a property of a type is declared. */
  declarerOf(type: Type, name: string): Type | undefined;
  indexes(type: Type): readonly { readonly key: Type; readonly value: Type }[];
  /** The primitives that are assignable to an object type, as a string is to `{ length: number }`. */
  primitivesOf(type: Type): readonly Intrinsic[];
  /** The doc comment of a class, an interface or the alias of an object type, or else of one of its properties. */
  commentOf(type: Type, property?: string): string | undefined;
  classInfo(declared: Type): ClassInfo<Type>;
  /** Which of the runtime's markers, such as `field`, has this type. */
  markerOf(type: Type): string | undefined;
  /** Whether evaluating an expression, and with `called` calling it too, can be seen to change nothing. */
  hasNoEffect(range: Range, called: boolean): boolean;
  /** A class of another package or project shows no data, as that is not the user's to change here. */
  outline(declared: Type): Outline;
  /** Whether a class is declared in the source of the project that is being compiled. */
  isInProject(declared: Type): boolean;
  /** Whether the source of the project that is being compiled declares any annotated class. */
  hasAnnotatedClasses(): boolean;
  /** Whether the parent of the class around a site cannot be constructed without arguments. */
  parentNeedsArguments(site: Site): boolean;
  originOf(type: Type): Origin | undefined;
  /** What `new` gives for a constructor of this type. */
  constructedBy(type: Type): Type | undefined;
  /** With `preferImport`, a name in scope is used only if no import reaches the class. */
  access(declared: Type, site: Site, preferImport?: boolean): ClassAccess | undefined;
  /** Whether loading a class's file from this one could run a subclass before its parent, which this file declares. */
  importBreaksLoading(declared: Type, fileName: string): boolean;
}
