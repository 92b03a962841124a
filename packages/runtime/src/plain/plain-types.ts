import type { FieldTypes } from "../declare/phantom.js";
import type { InOrder } from "./field-order.js";

/**
 * What the options make of an instance: an object, one whose keys a filter may drop, or an array. An array is typed as
 * a tuple for as many levels as the list is long, since the checker never finishes a tuple that holds itself.
 */
type Form = "dict" | "filtered" | unknown[];

export type ArrayForm = [];

type Method = (...args: never) => unknown;

/** The checker cannot tell a plain object from an instance, so one with methods is taken for an instance. */
type HasMethods<Value> = true extends {
  [Key in keyof Value]-?: 0 extends 1 & Value[Key] ? false : [Value[Key]] extends [Method] ? true : false;
}[keyof Value]
  ? true
  : false;

/** A field's value after `asdict` or `astuple`. */
type Plain<Value, As extends Form, Retain extends boolean> = Value extends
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
> = As extends [unknown, ...infer Below]
  ? InOrder<Instance, { [Name in keyof Fields]: Plain<Fields[Name], Below, Retain> }>
  : As extends ArrayForm
    ? Plain<Fields[keyof Fields], As, Retain>[]
    : As extends "filtered"
      ? { -readonly [Name in keyof Fields]?: Plain<Fields[Name], As, Retain> }
      : { -readonly [Name in keyof Fields]: Plain<Fields[Name], As, Retain> };

/** The fields as they are, for `recurse: false`. */
export type Shallow<Instance, Fields = FieldTypes<Instance>> = { -readonly [Name in keyof Fields]: Fields[Name] };

/** Each class of a union has its own order. */
export type Tuple<Instance, Retain extends boolean> = Instance extends unknown
  ? PlainInstance<Instance, [1, 2, 3, 4], Retain>
  : never;

export type ShallowTuple<Instance> = Instance extends unknown ? InOrder<Instance, Shallow<Instance>> : never;
