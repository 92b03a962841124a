import type { Faults, Key } from "../errors/faults.js";
import type { Reading } from "../json/reading.js";

/** The options that hold a user's expression. A record carries each as a method that evaluates it. */
export type Hook =
  | "default"
  | "factory"
  | "converter"
  | "validator"
  | "repr"
  | "eq"
  | "order"
  | "hash"
  | "onSet"
  | "encode"
  | "metadata"
  | "message";

/** A field as the transformer writes it down. A flag at its usual value is left out. */
export interface FieldRecord extends Partial<Record<Hook, () => unknown>> {
  name: string;
  /** The annotation, as text. */
  type: string;
  /** The constructor's key, where it differs from the name. */
  alias?: string;
  jsonName?: string;
  optional?: true;
  positional?: true;
  inherited?: true;
  init?: false;
  /** `repr: false`. */
  hidden?: true;
  /** `eq: false`, `order: false` and `hash: false`. */
  skips?: readonly ("eq" | "order" | "hash")[];
  typeCheck?: false;
  validateDefault?: false;
  /** JSON keeps the field even at its default, which is a union's tag or differs from one moment to the next. */
  alwaysWritten?: true;
  /** The hooks that mention `this`, and so are evaluated at each use. */
  perUse?: readonly Hook[];
  /** The text of each validator in the list, for error messages. */
  sources?: readonly string[];
}

export interface ClassRecord {
  name: string;
  /** Every field in order, inherited ones included. */
  fields: readonly FieldRecord[];
  /** A fingerprint of what a subclass compiled against this class relies on. */
  layout: string;
  /** Set where `equals` is not the generated one that compares the fields. */
  customEquals?: true;
  error?: () => unknown;
  onSet?: () => unknown;
  /** The classes that the field types name, for a subclass that cannot import them. */
  uses?: Readonly<Record<string, () => unknown>>;
}

export type Values = Record<string, unknown>;

/** Removes the fields that are at their default from an instance's JSON. */
export type OmitDefaults = ((json: Values, instance: object) => Values) | false | undefined;

/** The static side of a class after transformation. */
export interface AnnotatedClass {
  readonly name: string;
  readonly prototype: object;
  "~class"(): ClassRecord;
  "~evolve"(instance: object, changes: object): object;
  /** Checks a value against a field's type. Absent when no field has a check. */
  "~check"?(name: string, value: unknown): Faults;
  /** Checks a value against what a field's converter takes. */
  "~takes"?(name: string, value: unknown): Faults;
  /** Gives `undefined` for data that is anything but plain and sound. Absent when constructing runs user code. */
  "~quick"?(data: unknown, depth: number): object | undefined;
  "~read"?(data: unknown, reading: Reading, key: Key, depth: number): unknown;
  "~write"?(instance: object, omit: OmitDefaults, depth: number): Values;
  "~schema"?(): Values | undefined;
}
