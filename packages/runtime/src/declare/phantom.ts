/**
 * The types that generated signatures are written with. Every annotated class has a phantom property, `~attrs`,
 * which exists for the checker alone. Its `| object` keeps a subclass assignable to its parent.
 */

import type { KeepsType } from "./options.js";

/* eslint-disable @typescript-eslint/no-empty-object-type -- `{}` adds nothing to an intersection, which is the point */

type Phantom<Instance> = "~attrs" extends keyof Instance
  ? Extract<Instance["~attrs" & keyof Instance], { spec: string }>
  : never;

type Part<Instance, Name extends string, Otherwise> = [Phantom<Instance>] extends [never]
  ? Otherwise
  : Phantom<Instance> extends { [Key in Name]: infer Found }
    ? Found
    : Otherwise;

type ErrorKeys<Instance> = Instance extends Error
  ? "stack" extends keyof Instance
    ? { message?: string | undefined; cause?: unknown }
    : {}
  : {};

/** Shows an intersection as one object in hovers and errors. */
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

type Without<Type, Keys> = { [Key in keyof Type as Exclude<Key, Keys>]: Type[Key] };

/** The instance type of a class that is known only as a value, or the type that a shape stands for. */
export type Instance<Class> = Class extends abstract new (...args: never) => infer Made
  ? Made
  : Class extends { "~type": infer Made }
    ? Made
    : Class extends { prototype: infer Made }
      ? Made
      : unknown;

/** The type of each field, by name. */
export type FieldTypes<Instance> = Part<Instance, "fields", {}>;

export type InheritedFields<Parent, Redeclared> = Without<FieldTypes<Parent>, Redeclared>;

/** Every constructor key of the parent, apart from those of redeclared fields. */
export type InheritedKeys<Parent, Redeclared> = Without<Part<Parent, "init", ErrorKeys<Parent>>, Redeclared>;

type PositionalKeys<Parent> = Part<Parent, "positional", []>;

/** The parent's keys that are not positional. */
export type InheritedNamed<Parent, Redeclared> = InheritedKeys<
  Parent,
  Redeclared | (PositionalKeys<Parent> extends readonly (infer Key)[] ? Key : never)
>;

/** The keys of an `Error` that a class with a plain parent passes to `initFields`. */
export type NativeKeys<Parent, Redeclared> = Without<ErrorKeys<Parent>, Redeclared>;

type DropArguments<Args, Keys, Redeclared> = Keys extends readonly [infer Key, ...infer Later]
  ? Args extends readonly [unknown?, ...infer Rest]
    ? Key extends Redeclared
      ? DropArguments<Rest, Later, Redeclared>
      : [
          ...(Args extends readonly [infer First, ...unknown[]] ? [First] : [Args[0]?]),
          ...DropArguments<Rest, Later, Redeclared>,
        ]
    : []
  : [];

type KeepUnlessRedeclared<Parent, List, Redeclared> = (
  PositionalKeys<Parent> extends readonly (infer Key)[] ? [Key & Redeclared] : never
) extends [never]
  ? Extract<List, unknown[]>
  : DropArguments<List, PositionalKeys<Parent>, Redeclared>;

export type InheritedArguments<Parent, Redeclared> = KeepUnlessRedeclared<Parent, Part<Parent, "args", []>, Redeclared>;

export type InheritedPositional<Parent, Redeclared> = KeepUnlessRedeclared<Parent, PositionalKeys<Parent>, Redeclared>;

/** The options object as a parameter list, optional when nothing in it is required. */
export type OptionsParameter<Init> = [keyof Init] extends [never]
  ? [init?: NoKeys]
  : {} extends Init
    ? [init?: Init]
    : [init: Init];

/** Positional parameters, then the options object if it has any keys. */
export type WithOptions<Args extends unknown[], Init> = [keyof Init] extends [never]
  ? [Args] extends [[]]
    ? [init?: NoKeys]
    : Args
  : [...Args, ...OptionsParameter<Init>];

/** `any`, under a name that linters leave alone in a pinned region. */
export type Untyped = ReturnType<JSON["parse"]>;

export type NoKeys = Record<string, never>;

/** What a converter takes: its parameter's type, or the field's own where the converter is generic. */
export type ConverterInput<Converter, Own> = Converter extends readonly [infer First, ...unknown[]]
  ? ConverterInput<First, Own>
  : KeepsType<Converter> extends true
    ? Own
    : Converter extends (value: infer Input, ...rest: never[]) => infer Output
      ? // Functions, since tuples would put the answer off while `Own` is a type parameter.
        (() => Output) extends () => Own
        ? Input
        : Converter extends (value: Own) => Own
          ? Own
          : Input
      : Own;

export type Result<Method> = Method extends (...args: never) => infer Value ? Value : never;
