import { hasOwn, isAnnotatedClass } from "../describe/annotated.js";
import { addFault, FAILED } from "../errors/faults.js";
import { isStackOverflow } from "../errors/limits.js";
import { isMisuse, messageOf, misuse } from "../errors/misuse.js";
import type { Key } from "../types/faults.js";
import type { ClassOf } from "../types/field.js";
import type { Reading } from "../types/reading.js";
import { wrong } from "./reading.js";

/** How JSON carries the instances of one class. */
export interface Codec<Value> {
  /** Receives untrusted data, and throws to refuse it. */
  decode(data: unknown): Value;
  encode(value: Value): unknown;
}

const BUILT_IN = ["Date", "Map", "Set", "URL", "Uint8Array", "ArrayBuffer", "Buffer", "Array", "Object"];

/** Codecs by prototype. Every copy of the runtime shares the one table. */
export function codecs(): WeakMap<object, Codec<unknown>> {
  const shared = globalThis as { [key: symbol]: WeakMap<object, Codec<unknown>> | undefined };
  return (shared[Symbol.for("attrs-ts.codecs")] ??= new WeakMap());
}

/** Teaches `structure` and `unstructure` a class that is not annotated. */
export function registerCodec<Value extends object>(Class: ClassOf<Value>, codec: Codec<NoInfer<Value>>): void {
  if (typeof Class !== "function" || typeof codec?.decode !== "function" || typeof codec.encode !== "function") {
    throw new TypeError("registerCodec() needs a class, and an object with decode and encode");
  }
  const { name, prototype } = Class as ClassOf<Value> & { name: string };
  const isBuiltIn = BUILT_IN.some((known) => (globalThis as Record<string, unknown>)[known] === Class);
  if (isAnnotatedClass(Class) || isBuiltIn || hasOwn(prototype, "~collection")) {
    throw new TypeError(`${name} has a JSON form already. To change it for one field, give it a converter and encode`);
  }
  codecs().set(prototype, codec);
}

export function codecOf(value: object): Codec<unknown> | undefined {
  for (let above: unknown = value; (above = Object.getPrototypeOf(above));) {
    const codec = codecs().get(above as object);
    if (codec) return codec;
  }
  return undefined;
}

export function noCodec(where: string, className: string): TypeError {
  return misuse(
    `JSON cannot carry ${where}: call registerCodec(${className}, { decode, encode }), or give the field json: false`,
  );
}

export function requireCodec(Class: ClassOf, className: string, where: string): Codec<unknown> {
  const codec = codecs().get(Class.prototype);
  if (!codec) throw noCodec(where, className);
  return codec;
}

export function readCodec(data: unknown, reading: Reading, key: Key, Class: ClassOf, className: string): unknown {
  const codec = requireCodec(Class, className, className);
  // A symbol is what `patch` puts in the place of a value that stays.
  if (data === undefined || typeof data === "symbol") return wrong(reading, key, className, data);
  let value: unknown;
  try {
    value = codec.decode(data);
  } catch (cause) {
    if (isMisuse(cause) || isStackOverflow(cause)) throw cause;
    const leaf = { code: "converter", expected: className, value: data, cause, foreignText: messageOf(cause) } as const;
    reading.faults = addFault(reading.faults, key, leaf);
    return FAILED;
  }
  return Object.prototype.isPrototypeOf.call(Class.prototype, value as object)
    ? value
    : wrong(reading, key, className, data);
}
