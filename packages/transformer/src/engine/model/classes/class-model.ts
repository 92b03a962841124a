import type { ClassFacts, ClassOptions, FieldFacts, MemberName } from "../../parse/facts.js";
import type { ClassSpec, FieldSpec, Rule } from "../../parse/spec.js";
import type { Span } from "../../text/span-map.js";
import type { ClassType, TypeNode } from "../types/nodes.js";
import type { ComputingOrder } from "./computing-order.js";
import type { Interposed } from "./phantom.js";
import type { Forebear } from "./surroundings.js";

export interface FieldShape {
  readonly facts: FieldFacts;
  readonly name: string;
  /** The constructor's key. */
  readonly alias: string;
  readonly jsonName: string;
  readonly inherited: boolean;
  readonly positional: boolean;
  /** Includes `undefined` if the field is optional. */
  readonly type: TypeNode;
  /** The type without the `undefined` that stands for an absent value. */
  readonly present: TypeNode;
  /** What the converter takes, if there is one. */
  readonly input: TypeNode | undefined;
  readonly readFromJson: boolean;
  readonly writtenToJson: boolean;
}

/** What tells the classes of a family apart in JSON. */
export interface Tag {
  readonly key: string;
  /** Absent for a class that gives none, which only an abstract one may do. */
  readonly value: string | number | boolean | undefined;
  /** The field that has the key. Without one, the class writes and reads the key apart from its fields. */
  readonly field: FieldShape | undefined;
}

/** Any annotated class, as its phantom describes it, with inheritance worked out. */
export interface ClassShape {
  readonly name: string;
  readonly facts: ClassFacts;
  readonly options: ClassOptions;
  readonly fields: readonly FieldShape[];
  readonly tag: Tag | undefined;
  readonly hasPostInit: boolean;
  readonly isError: boolean;
  /** An error's `message` and `cause`, unless fields have taken these keys. */
  readonly nativeKeys: readonly ("message" | "cause")[];
  /** Its doc comment, or that of a field. Only a JSON Schema asks. */
  commentOf(field?: string): string | undefined;
}

export type ShapeLookup = (type: ClassType) => ClassShape;

export interface FieldModel extends FieldShape {
  /** Absent for an inherited field. */
  readonly spec: FieldSpec | undefined;
  readonly typeCheck: boolean;
  /** Its validators, where generated code can test them in place. */
  readonly rule: Rule | undefined;
  /** Whether an assignment runs `onSet` steps. */
  readonly guarded: boolean;
  /** Whether output may run its default, to leave out a value that equals it. An inherited field's table says so itself. */
  readonly canOmitDefault: boolean;
  /** Whether a generic parent's field has been given a more exact type. */
  readonly specialised: boolean;
}

export interface ParentModel {
  readonly facts: ClassFacts;
  readonly layout: string;
  readonly options: ClassOptions;
  readonly fields: readonly { readonly facts: FieldFacts; readonly positional: boolean }[];
  readonly interposed: readonly Interposed[];
  /** It is generic, and the signature has missed the defaults of its type parameters. */
  readonly lacksTypeArguments: boolean;
}

/** A class of the file being compiled: everything that `check` and `emit` need. */
export interface ClassModel extends ClassShape {
  readonly spec: ClassSpec;
  readonly fields: readonly FieldModel[];
  /** A fingerprint of its facts and those of its ancestors. */
  readonly layout: string;
  /** The nearest annotated ancestor. */
  readonly parent: ParentModel | undefined;
  readonly ancestors: readonly ClassFacts[];
  readonly computingOrder: ComputingOrder;
  /** Every class above it, plain ones too, the nearest first. */
  readonly forebears: readonly Forebear[];
  /** The data properties that a merged interface adds. */
  readonly mergedProperties: readonly string[];
  /** The computed property names that are not symbols. */
  readonly computedNames: readonly Span[];
  /** Whether its declaration is written under `isolatedDeclarations`. */
  readonly needsWrittenTypes: boolean;
  /** Whether the compiler cannot tell what the parent is, which hides the type of every field. */
  readonly parentUnresolved: boolean;
  /** Whether a plain parent's constructor wants arguments. */
  readonly parentNeedsArguments: boolean;
  /** The methods to generate. */
  readonly members: readonly MemberName[];
  /** Whether the class inherits a member of this name. */
  inherits(name: string): boolean;
  hasMethod(name: string): boolean;
  readonly shapeOf: ShapeLookup;
}
