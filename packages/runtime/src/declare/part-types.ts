// The types behind `partial`, `pick` and `omit`. Each has a phantom of its own, so they nest and stand in for a parent.
import type { FieldTypes, InheritedKeys } from "./phantom.js";

type Phantom<Instance> = Extract<Instance["~attrs" & keyof Instance], { spec: string }>;

type InitOf<Instance> = InheritedKeys<Instance, never>;

export type FieldName<Instance> = keyof FieldTypes<Instance> & string;

/** The constructor's key for a field. Only the text of the facts records it, in this release and in 0.1. */
type AliasOf<Instance, Name extends string> = Name extends unknown
  ? Phantom<Instance> extends { spec: `${string}{"name":"${Name}"${infer Rest}` }
    ? Rest extends `,"alias":"${infer Alias}"${string}`
      ? Alias
      : Name
    : Phantom<Instance> extends { parent: infer Parent }
      ? "~attrs" extends keyof Parent
        ? AliasOf<Parent, Name>
        : Name
      : Name
  : never;

/** The fields that the constructor takes. */
type InitName<Instance, Name = FieldName<Instance>> = Name extends string
  ? AliasOf<Instance, Name> extends keyof InitOf<Instance>
    ? Name
    : never
  : never;

type Only<Type, Keys> = { -readonly [Key in keyof Type as Key extends Keys ? Key : never]: Type[Key] };

type Optional<Type> = { [Key in keyof Type]?: Type[Key] | undefined };

/** Marks a partial for `evolve`. The member is protected, which keeps it out of completions and mapped types. */
export declare class Changing<Fields> {
  protected readonly "~changes": Fields;
}

interface Borrowing<Source, Fields, Init> {
  readonly "~attrs"?: object | { fields: Fields; init: Init; names: string[]; parent: Source; spec: string };
}

export type PickOf<Source, Names extends string> = Only<Source, Names> &
  Borrowing<Source, Only<FieldTypes<Source>, Names>, Only<InitOf<Source>, AliasOf<Source, Names>>> &
  (Source extends Changing<infer Fields> ? Changing<Only<Fields, Names>> : unknown);

export type OmitOf<Source, Names extends string> = PickOf<Source, Exclude<FieldName<Source>, Names>>;

export type PartialOf<Source> = Partial<Only<Source, InitName<Source>>> &
  Borrowing<
    Source,
    Optional<Only<FieldTypes<Source>, InitName<Source>>>,
    Optional<Only<InitOf<Source>, AliasOf<Source, FieldName<Source>>>>
  > &
  Changing<Partial<Only<FieldTypes<Source>, InitName<Source>>>>;

/** A part under `frozen`. */
export type FrozenPart<Part> = Readonly<Part> & (Part extends Changing<infer Fields> ? Changing<Fields> : unknown);

export type PartClass<Part> = new () => Part;

/** The public fields of an annotated class as a plain object type, without its methods and its phantom. */
export type Data<Instance> = {
  [Key in keyof Instance as Key extends keyof FieldTypes<Instance> ? Key : never]: Instance[Key];
};
