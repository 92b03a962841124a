import type { FieldTypes } from "../declare/phantom.js";

/** What the options make of an instance: an object, one whose keys a filter may drop, or an array. */
type Form = "dict" | "filtered" | "tuple";

type Method = (...args: never) => unknown;

/** The checker cannot tell a plain object from an instance, so one with methods is taken for an instance. */
type HasMethods<Value> = true extends {
  [Key in keyof Value]-?: 0 extends 1 & Value[Key] ? false : [Value[Key]] extends [Method] ? true : false;
}[keyof Value]
  ? true
  : false;

/** A field's value after `asdict` or `astuple`. */
export type Plain<Value, As extends Form, Retain extends boolean> = Value extends
  string | number | bigint | boolean | symbol | Method
  ? Value
  : Value extends object
    ? "~attrs" extends keyof Value
      ? string extends keyof Value
        ? PlainContainer<Value, As, Retain>
        : PlainInstance<Value, As, Retain>
      : PlainContainer<Value, As, Retain>
    : Value;

type PlainContainer<Value, As extends Form, Retain extends boolean> =
  Value extends ReadonlyMap<infer Key, infer Entry>
    ? Map<Plain<Key, As, Retain>, Plain<Entry, As, Retain>>
    : Value extends ReadonlySet<infer Member>
      ? Retain extends true
        ? Set<Plain<Member, As, Retain>>
        : Plain<Member, As, Retain>[]
      : Value extends readonly (infer Element)[]
        ? Element[] extends Value
          ? Plain<Element, As, Retain>[]
          : { -readonly [Key in keyof Value]: Plain<Value[Key], As, Retain> }
        : HasMethods<Value> extends true
          ? Value
          : { -readonly [Key in keyof Value]: Plain<Value[Key], As, Retain> };

export type PlainInstance<
  Instance,
  As extends Form,
  Retain extends boolean,
  Fields = FieldTypes<Instance>,
> = As extends "tuple"
  ? Plain<Fields[keyof Fields], As, Retain>[]
  : As extends "filtered"
    ? { -readonly [Name in keyof Fields]?: Plain<Fields[Name], As, Retain> }
    : { -readonly [Name in keyof Fields]: Plain<Fields[Name], As, Retain> };

/** The fields as they are, for `recurse: false`. */
export type Shallow<Instance, Fields = FieldTypes<Instance>> = { -readonly [Name in keyof Fields]: Fields[Name] };
