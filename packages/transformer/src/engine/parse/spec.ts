// What `parse` finds in a file: the facts of each class, and where its parts stand in the text.
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Span } from "../text/span-map.js";
import type { ClassFacts, ClassOptions, FieldFacts } from "./facts.js";
import type { TypedCall } from "./markers.js";
import type { PartSpec } from "./part.js";
import type { Suspects } from "./suspects.js";

/** An expression of the user's that generated code will evaluate. */
export interface Expression {
  readonly span: Span;
  readonly usesThis: boolean;
  /** Every identifier in it, none of which a generated local may shadow. */
  readonly names: ReadonlySet<string>;
  /** Whether it holds a function or a class, and so is better not repeated. */
  readonly hasBody: boolean;
  /** Its text, or that of each element if it is a list. */
  readonly sources: readonly string[];
  /** The members that evaluating it reads through `this`, outside any function in it. */
  readonly eagerReads: readonly string[];
  /** Each `this.x` that it takes as a value. A method among them must be bound. */
  readonly memberValues: readonly { readonly span: Span; readonly name: string }[];
  /** Each `super.x`, which means something else where the expression is copied to. */
  readonly superAccesses: readonly { readonly span: Span; readonly name: string; readonly called: boolean }[];
}

export const FIELD_HOOKS = [
  "default",
  "factory",
  "converter",
  "validator",
  "message",
  "repr",
  "eq",
  "order",
  "hash",
  "onSet",
  "encode",
  "metadata",
] as const;

export type FieldHook = (typeof FIELD_HOOKS)[number];

/** A type as syntax gives it: stretches of the source, generated text, and the `this` type. */
export type TypeText = readonly (Span | string | { readonly thisType: true })[];

export interface Annotation {
  readonly type: TypeText;
  readonly text: string;
  /** Set when the field has no annotation of its own: its name, where an error in the type is shown. */
  readonly inferredFrom?: Span;
  /** Set when only the checker can tell the type, which is then named as `Class["field"]`. */
  readonly initializer?: { readonly span: Span; readonly isObjectOrArray: boolean };
}

/** How the type that a converter takes can be written. */
export type ConverterInput =
  | { readonly from: "field" }
  | { readonly from: "annotation"; readonly type: TypeText }
  | { readonly from: "name"; readonly name: Span }
  | { readonly from: "expression" };

export type Scalar = string | number;

/** Built-in validators with constant arguments, under their own names. */
export type Rule =
  | { readonly kind: "lt" | "le" | "gt" | "ge" | "minLen" | "maxLen"; readonly limit: number }
  | { readonly kind: "integer" | "finite" | "email" | "uuid" | "unique" }
  | { readonly kind: "multipleOf"; readonly step: number }
  | { readonly kind: "url"; readonly protocols?: readonly string[] }
  | { readonly kind: "matches"; readonly source: string; readonly flags: string }
  | { readonly kind: "oneOf"; readonly values: readonly Scalar[] }
  | { readonly kind: "ne"; readonly value: Scalar }
  | { readonly kind: "optional"; readonly rule: Rule }
  | { readonly kind: "and" | "or"; readonly rules: readonly Rule[] };

export interface FieldSpec {
  readonly facts: FieldFacts;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly docComment?: Span;
  /** Marked `@internal`, so that `stripInternal` takes it out of declaration files. */
  readonly internal: boolean;
  readonly annotation: Annotation;
  /** The end of the name, with its `?` or `!`. */
  readonly nameEnd: number;
  /** The end of the annotation, or else `nameEnd`. */
  readonly headEnd: number;
  readonly initializerEnd?: number;
  /** How many type arguments `field(…)` has, and where more can go. Absent if the field has no such call. */
  readonly typeArguments?: { readonly count: number; readonly end: number };
  readonly exclamation?: Span;
  readonly override?: Span;
  /** The start of the modifiers that `declare` must precede. */
  readonly declareAt: number;
  readonly readonly: boolean;
  /** `accessor`, or decorated: the property must still be emitted. */
  readonly emitted?: "accessor" | "decorated";
  readonly hooks: Readonly<Partial<Record<FieldHook, Expression>>>;
  /** The members that computing its value may read through `this`, in the default and in the converter. */
  readonly reads: Readonly<Record<"default" | "converter", readonly string[]>>;
  readonly optionSpans: Readonly<Record<string, Span | undefined>>;
  readonly converterInput?: ConverterInput;
  /** The `validator` option, if syntax shows all of it. */
  readonly rule?: Rule;
}

export interface ParentSpec {
  readonly span: Span;
  /** Absent when the parent is an expression other than a name. */
  readonly name?: Span;
  readonly typeArguments?: Span;
  /** Whether the name is known to be a type as well as a value. */
  readonly isType: boolean;
  /** Otherwise its last identifier, if it has no type arguments. */
  readonly bareValue?: string;
  /** Set for `partial(…)`, `pick(…)` and `omit(…)`, which lend fields and are no parent at run time. */
  readonly part?: PartSpec;
}

/** The statement list that a class stands in. Its helper functions go at the end of it. */
export interface ScopeSpec {
  readonly span: Span;
  /** The closing brace; absent for the file itself. */
  readonly close?: number;
}

/** `this.field` in the initializer of the `#private` property `member`. */
export interface EarlyRead {
  readonly span: Span;
  readonly member: string;
  readonly field: string;
}

export interface FieldUse {
  readonly span: Span;
  readonly field: string;
  readonly assigns: boolean;
}

export interface ClassSpec {
  readonly facts: ClassFacts;
  readonly span: Span;
  /** The name, or the `class` keyword if there is none. */
  readonly nameSpan: Span;
  /** What generated code calls the class. It is inserted if the class is anonymous. */
  readonly binding: string;
  readonly anonymous: boolean;
  readonly decorator: Span;
  /** A class expression whose only decorator is ours. */
  readonly loneOnExpression: boolean;
  readonly abstract: boolean;
  readonly exported: boolean;
  /** Whether constructing it may run other code: another decorator's, or a `#private` property's initializer. */
  readonly hasSideEffects: boolean;
  readonly typeParameters: readonly { readonly name: string; readonly constraint?: Span }[];
  readonly parent?: ParentSpec;
  readonly fields: readonly FieldSpec[];
  readonly hooks: Readonly<Partial<Record<"error" | "onSet", Expression>>>;
  readonly optionSpans: Readonly<Record<string, Span | undefined>>;
  /** The names of the instance members that are not fields. */
  readonly members: ReadonlyMap<string, Span>;
  readonly declaredProperties: ReadonlyMap<string, Span>;
  /** The expression of each computed property name. One that is a symbol names an ordinary property. */
  readonly computedKeys: readonly Span[];
  readonly earlyReads: readonly EarlyRead[];
  /** The names in the initializers of arrow and `#private` properties, which the compiler may move into the constructor. */
  readonly initializerNames: readonly string[];
  /** The `initFields` of each call in an own constructor. */
  readonly initCalls: readonly Span[];
  /** Each `this.x` that an own constructor evaluates before `initFields` has returned. */
  readonly usesBeforeInit: readonly FieldUse[];
  /** The region that `pin` wrote, in whole lines. */
  readonly pinned?: Span;
  readonly close: number;
  readonly scope: ScopeSpec;
  /** Whether the class is evaluated exactly once, as a statement of the file. */
  readonly topLevel: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

/** A call that is compiled from its type argument. */
export interface CallSpec {
  readonly name: TypedCall;
  readonly callee: Span;
  /** Its type argument. A call without one has an error. */
  readonly type: Span | undefined;
  /** `type` is a constructor among the arguments, and the call is about what that constructs. */
  readonly byConstructor: boolean;
  readonly typeText: string;
  /** All that stands between the parentheses. */
  readonly arguments: Span;
  /** The options that are settled at compile time. */
  readonly options: ClassOptions;
  /** The variable that the call initialises. */
  readonly variable: string | undefined;
  /** Whether it stands in a function or a class, where its type may wait for a type argument. */
  readonly mayBeOpen: boolean;
  /** A type parameter, or `this`, that the type argument names. */
  readonly openName: string | undefined;
  readonly scope: ScopeSpec;
  readonly diagnostics: readonly Diagnostic[];
}

export interface RuntimeImport {
  readonly span: Span;
  /** The runtime, or a module that re-exports it. */
  readonly specifier: string;
  /** `@attrs-ts/runtime` or `attrs-ts`. */
  readonly runtime: string;
  /** Written as `import x = require(…)`. */
  readonly required: boolean;
  /** The text of each name that is still needed once the classes are expanded; `undefined` if all are. */
  readonly kept: readonly string[] | undefined;
}

export interface ModuleSpec {
  readonly imports: readonly RuntimeImport[];
  /** Where an import can be added: after the directives and imports that open the file, and before any code. */
  readonly importsEnd: number;
  readonly classes: readonly ClassSpec[];
  readonly calls: readonly CallSpec[];
  /** Every identifier in the file. */
  readonly names: ReadonlySet<string>;
  /** The names that the file declares or imports, in any scope. */
  readonly bindings: ReadonlySet<string>;
  /** Those of its classes and namespaces, with which an expression for a class can start. */
  readonly classPaths: ReadonlySet<string>;
  /** The names that the file evaluates, and does not use only in types. */
  readonly evaluated: ReadonlySet<string>;
  /** The mistakes that belong to no class. */
  readonly diagnostics: readonly Diagnostic[];
  readonly suspects: Suspects;
  /** Where a mistake has been reported, so that the compiler's own errors there add nothing. */
  readonly muted: readonly Span[];
}
