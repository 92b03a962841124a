import type { FactsOf, Line, Renamed, StyleOf, TagOf, TagValueOf, TextIn } from "./json-keys.js";
import type { FieldTypes, Flat } from "./phantom.js";

type Method = (...args: never) => unknown;

type IsAny<Value> = 0 extends 1 & Value ? true : false;

/** The values that JSON carries as text. A `URL` is known by its members, as the runtime's types need no DOM. */
type AsText =
  | Date
  | Uint8Array
  | ArrayBuffer
  | { readonly href: string; readonly searchParams: object; toJSON(): string }
  | { readonly [Symbol.toStringTag]: `Temporal.${string}` };

/** JSON has only `null` for an `undefined` in a list. */
type Element<Value> = Json<Exclude<Value, undefined>> | (undefined extends Value ? null : never);

type MapJson<Key, Value> = [Key] extends [string] | [number]
  ? string extends Key
    ? { [key: string]: Element<Value> }
    : { [Name in `${Key & (string | number)}`]?: Element<Value> }
  : [Element<Key>, Element<Value>][];

/** The keys whose values are methods. `Absent` lets optional ones count. */
type MethodKeys<Value, Absent = never> = keyof {
  [Key in keyof Value as IsAny<Value[Key]> extends true ? never : Value[Key] extends Method | Absent ? Key : never]: 0;
};

/** A class that is not annotated has whatever form its codec gives it. */
type ObjectJson<Value> = [MethodKeys<Value>] extends [never]
  ? { -readonly [Key in keyof Value as Exclude<Key, "~attrs" | MethodKeys<Value, undefined>>]: Json<Value[Key]> }
  : unknown;

type InitOf<Phantoms> = Phantoms extends [{ init: infer Init }, ...unknown[]] ? Init : never;

/** A field's constructor key, if JSON supplies the field. */
type ReadAlias<
  Phantoms,
  Name extends string,
  Facts = FactsOf<Phantoms, Name>,
> = Facts extends `${string}"json":false${string}`
  ? never
  : Facts extends `${string}"private":true${string}`
    ? Facts extends `${string}"json":${string}`
      ? TextIn<Facts, "alias", Name> & keyof InitOf<Phantoms>
      : never
    : TextIn<Facts, "alias", Name> & keyof InitOf<Phantoms>;

/** What the constructor takes for a field, which a converter makes differ from the field's type. */
type Taken<Phantoms, Name extends string> = InitOf<Phantoms>[ReadAlias<Phantoms, Name> & keyof InitOf<Phantoms>];

type KeyIf<Phantoms, Name extends string, Optional> = [ReadAlias<Phantoms, Name>] extends [never]
  ? never
  : (undefined extends Taken<Phantoms, Name> ? true : false) extends Optional
    ? TextIn<FactsOf<Phantoms, Name>, "jsonName", Renamed<Name, StyleOf<Phantoms>>>
    : never;

/** A tag that is no field. A class without a value is abstract, and the type cannot know the keys of its subclasses. */
type TagJson<Phantoms, Keys, Tag = TagOf<Phantoms>> = Tag extends string
  ? Tag extends Keys
    ? unknown
    : TagValueOf<Phantoms> extends string
      ? { [Key in Tag]?: TagValueOf<Phantoms> }
      : { [Key in Tag]: string | number | boolean } & { [key: string]: unknown }
  : unknown;

type FieldKeys<Phantoms, Name> = Name extends string ? KeyIf<Phantoms, Name, boolean> : never;

type ClassJson<Instance, Phantoms = Line<Instance>, Fields = FieldTypes<Instance>> = Flat<
  {
    [Name in keyof Fields & string as KeyIf<Phantoms, Name, false>]: Json<Taken<Phantoms, Name> | Fields[Name]>;
  } & {
    [Name in keyof Fields & string as KeyIf<Phantoms, Name, true>]?: Json<Taken<Phantoms, Name> | Fields[Name]>;
  } & TagJson<Phantoms, FieldKeys<Phantoms, keyof Fields>> &
    (Instance extends Error ? ("message" extends keyof Fields ? unknown : { message?: string }) : unknown)
>;

/** `Partial<User>` has the phantom too, but is a plain object, in which `toJSON` is optional. */
type IsInstance<Value> =
  Line<Value> extends [] ? false : undefined extends Value["toJSON" & keyof Value] ? false : true;

/** The JSON that `structure` reads as a value of this type, with the keys that `rename` and `jsonName` give. */
export type Json<Value> = unknown extends Value
  ? Value
  : Value extends string | number | boolean | null | undefined
    ? Value
    : Value extends bigint
      ? bigint extends Value
        ? string
        : `${Value}`
      : IsInstance<Value> extends true
        ? ClassJson<Value>
        : Value extends AsText
          ? string
          : Value extends readonly (infer Member)[]
            ? Member[] extends Value
              ? Element<Member>[]
              : { -readonly [Index in keyof Value]: Element<Value[Index]> }
            : Value extends ReadonlyMap<infer Key, infer Member>
              ? MapJson<Key, Member>
              : Value extends ReadonlySet<infer Member>
                ? Element<Member>[]
                : Value extends Method | symbol
                  ? never
                  : ObjectJson<Value>;
