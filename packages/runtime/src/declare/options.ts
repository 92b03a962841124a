import type { ValidationError } from "../errors/validation-error.js";
import type { Comparer } from "../types/comparer.js";
import type { Field } from "../types/field.js";
import type { StandardSchema } from "../types/standard-schema.js";

/** A function that passes a value by returning `true` or nothing, or any Standard Schema. A string refuses with that text. */
export type Validator<Value> = ((value: Value) => boolean | string | void) | StandardSchema;

export type Converter<Input, Output> = (value: Input) => Output;

/** Whether a converter returns whatever type it is given, and not merely `any`. */
export type KeepsType<Given> =
  Given extends <Value>(value: Value) => Value ? (Given extends (value: string) => number ? false : true) : false;

/* eslint-disable @typescript-eslint/no-explicit-any -- an inline function here must be free to use its argument */

/** A step of an assignment. It returns the value for the next step. */
export type Setter<Value = any, Self = any> = (value: Value, self: Self, field: Field) => Value;

export type ConverterOption<Input, Output> =
  | Converter<Input, Output>
  | readonly [Converter<Input, Output>]
  | readonly [Converter<Input, unknown>, ...Converter<any, unknown>[], Converter<any, Output>];

/* eslint-enable @typescript-eslint/no-explicit-any */

export type ValidatorOption<Value> = Validator<Value> | readonly Validator<Value>[];

export type SetterOption<Value> = Setter<Value> | readonly Setter<Value>[];

export type ComparisonOption<Value> = ((value: Value) => unknown) | Comparer<Value>;

export type ErrorOption = (error: ValidationError) => Error;

export interface ClassOptions {
  /** `true`, the default: one options object. `false`: positional arguments. */
  kwOnly?: boolean;
  /** Freezes instances and makes the fields `readonly`. */
  frozen?: boolean;
  /** Generates `equals`. On by default. */
  eq?: boolean;
  /** Generates `hashCode`. On by default for a frozen class with `equals`. */
  hash?: boolean;
  /** Computes `hashCode` once for each instance. */
  cacheHash?: boolean;
  /** Generates `compareTo`, `lt`, `le`, `gt` and `ge`. */
  order?: boolean;
  /** Generates `toString`. On by default. */
  repr?: boolean;
  /** Checks the fields' types in the constructor. On by default. */
  typeCheck?: boolean;
  /** What an assignment to a field runs. */
  onSet?: false | Setter | readonly Setter[];
  /** Turns the `ValidationError` into the error that the class throws. */
  error?: ErrorOption;
  /** `true`: a field that JSON cannot carry is a compile error. `false`: no JSON code. */
  json?: boolean;
  /** How field names become JSON keys. */
  rename?: "snake_case" | "kebab-case" | "SCREAMING_SNAKE_CASE" | "PascalCase";
  /** What `structure` does with keys that name no field. */
  unknownKeys?: "strip" | "reject";
  /** Leaves fields that equal their default out of JSON. */
  omitDefaults?: boolean;
  /** Carries what `jsonSchema(Class)` needs. */
  jsonSchema?: boolean;
  /** The JSON key that tells this class and its subclasses apart. */
  tag?: string;
  /** What this class has at its family's `tag`, unless a literal field says so. */
  tagValue?: string;
}

export interface ShapeOptions {
  /** `"reject"` refuses keys that the type does not name, at every depth. */
  unknownKeys?: "strip" | "reject";
  /** Carries what `jsonSchema` needs. */
  jsonSchema?: boolean;
}

/** `Value` is the field's type, `Input` what the constructor takes, `Present` the type without an absent value. */
export interface FieldOptions<Value, Input = Value, Present = Exclude<Value, undefined>> {
  /** Evaluated for each instance that is given no value. */
  default?: NoInfer<Input>;
  /** Called for each instance that is given no value. */
  factory?: () => NoInfer<Input>;
  /** Turns what the constructor takes into the field's value. */
  converter?: ConverterOption<Input, Value>;
  validator?: ValidatorOption<NoInfer<Present>>;
  /** Replaces the text of this field's errors. It is given once, however many rules fail. */
  message?: string;
  /** `false` exempts the default from the validators. */
  validateDefault?: boolean;
  /** `false` leaves the field out of the constructor. */
  init?: boolean;
  /** Keeps the field in the options object of a positional class. */
  kwOnly?: boolean;
  /** The field's key in the options object. */
  alias?: string;
  /** `false` hides the value from `toString`, `console.log` and errors. A function formats it. */
  repr?: boolean | ((value: NoInfer<Present>) => string);
  /** Hides the value as `repr: false` does, from JSON output as `json: "read"` does, and from loggers and spread. */
  secret?: boolean;
  eq?: boolean | ComparisonOption<NoInfer<Present>>;
  order?: boolean | ComparisonOption<NoInfer<Present>>;
  hash?: boolean | ComparisonOption<NoInfer<Present>>;
  /** What an assignment to this field runs. */
  onSet?: false | SetterOption<NoInfer<Value>>;
  typeCheck?: boolean;
  /** Any object, read back through `fields`. */
  metadata?: object;
  /** `false`: not in JSON. `"read"`: read but never written. `true`: in JSON although private. */
  json?: boolean | "read";
  jsonName?: string;
  /** Whether JSON leaves the field out when it equals its default. `true` lets output run that default. */
  omitDefault?: boolean;
  /** The converter's inverse, for JSON output. */
  encode?: (value: NoInfer<Present>) => unknown;
}

/** No value has this type. Its name tells the user what to write. */
interface TrueOrFalseWrittenInPlace {
  readonly "~literal": never;
}

/** Keeps booleans out of the options that are given as expressions, where they would be taken for functions. */
export type WithoutFlags<Options, Computed> = {
  [Name in keyof Options]: Name extends Computed
    ? Exclude<Options[Name], boolean> | TrueOrFalseWrittenInPlace
    : Options[Name];
};
