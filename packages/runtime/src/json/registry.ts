import { codecOf, codecs, moreCodecs } from "../check/codec-table.js";
import { notTransformed } from "../declare/markers.js";
import { hasOwn, isAnnotatedClass } from "../describe/annotated.js";
import type { Codec, TypeCodec } from "../types/codec.js";
import type { ClassOf } from "../types/field.js";

const BUILT_IN = ["Date", "Map", "Set", "URL", "Uint8Array", "ArrayBuffer", "Buffer", "Array", "Object"];

/** A constructor that is declared apart from its interface, as big.js's is, so that its `prototype` has no type. */
type Untyped<Class> = Class extends ClassOf<infer Instance> ? (0 extends 1 & Instance ? Class : never) : never;

function checkClass(Class: unknown): asserts Class is ClassOf {
  if (typeof Class !== "function" || !Class.prototype) {
    throw new TypeError(
      "registerCodec() needs a class, and an object with decode and encode. " +
        "For a type with no class at run time, write registerCodec<Type>({ is, decode, encode })",
    );
  }
  const isBuiltIn = BUILT_IN.some((known) => (globalThis as Record<string, unknown>)[known] === Class);
  if (isAnnotatedClass(Class) || isBuiltIn || hasOwn(Class.prototype as object, "~collection")) {
    throw new TypeError(
      `${Class.name} has a JSON form already. To change it for one field, give it a converter and encode`,
    );
  }
}

function checkCodec(codec: Partial<Codec<unknown>> | undefined, required: readonly string[]): void {
  for (const key of ["is", "decode", "encode", "equals", "hash"] as const) {
    if (typeof codec?.[key] === "function" || (codec?.[key] === undefined && !required.includes(key))) continue;
    throw new TypeError(
      `registerCodec() needs an object with ${required.join(" and ")}, and ${key} must be a function`,
    );
  }
}

function register(given: readonly unknown[], id?: string): void {
  const [Class] = given;
  const hasClass = given.length !== 1 || typeof Class === "function";
  const codec = given[hasClass ? 1 : 0] as Codec<unknown>;
  checkCodec(codec, hasClass ? ["decode", "encode"] : ["is", "decode", "encode"]);
  if (hasClass) {
    checkClass(Class);
    codecs().set(Class.prototype, codec);
  } else if (id === undefined) {
    throw notTransformed("registerCodec<Type>()");
  }
  if (id !== undefined) (moreCodecs().byType ??= new Map()).set(id, codec);
  if (codec.equals ?? codec.hash) moreCodecs().comparing = codecOf;
}

/** Teaches `structure` and `unstructure` a library's type that has no class at run time. Write the type argument. */
export function registerCodec<Value extends object>(codec: TypeCodec<NoInfer<Value>>): void;
/** Teaches `structure` and `unstructure` a library's interface that has a constructor of the same name. */
export function registerCodec<Class extends new (...parameters: never[]) => object>(
  Class: Class & Untyped<Class>,
  codec: Codec<NoInfer<Class extends new (...parameters: never[]) => infer Value ? Value : never>>,
): void;
/** Teaches `structure` and `unstructure` a class that is not annotated. */
export function registerCodec<Value extends object>(Class: ClassOf<Value>, codec: Codec<NoInfer<Value>>): void;
export function registerCodec(...given: unknown[]): void {
  register(given);
}

/** Stands in for `registerCodec` in a call that the compiler has tied to the type `id`. */
export function tieCodec<Register>(_register: Register, id: string): Register {
  return ((...given: unknown[]) => register(given, id)) as Register;
}

/** Stands in for `registerCodec` in a call that has a compile error, in output that is run all the same. */
export function refuseCodec<Register>(_register: Register, message: string): Register {
  throw new Error(message);
}
