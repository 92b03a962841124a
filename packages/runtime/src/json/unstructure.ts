import { tagOf } from "../check/builtins.js";
import { isPlain } from "../compare/kind.js";
import type { Instance } from "../declare/phantom.js";
import { annotatedClassOf, requireClass } from "../describe/annotated.js";
import { preview } from "../errors/preview.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { ClassOf } from "../types/field.js";
import type { Shape } from "../types/shape.js";
import { omitDefaults } from "./omit-defaults.js";
import { writeAsClass } from "./write-as.js";
import { isCollection, writeAny } from "./write-dynamic.js";
import { writeNatively } from "./write-native.js";
import { explainDepth } from "./write-root.js";

export interface UnstructureOptions {
  /** Leaves out the fields that equal their default. Overrides each class's own choice, at every depth. */
  readonly omitDefaults?: boolean | undefined;
  /** Leaves dates, bytes and bigints as they are, for a database driver or a binary format. */
  readonly native?: boolean | undefined;
}

interface WritingAs<Class> extends UnstructureOptions {
  /** Writes the value by this class or shape, so that a subclass's own fields stay out. */
  readonly as: Class;
}

/** What a value is written as, as far as its type tells. A `Map` comes first, as it would pass for a `ReadonlySet`. */
type Written<Value> =
  Value extends ReadonlyMap<infer Key, unknown>
    ? [Key] extends [string] | [number]
      ? Record<string, unknown>
      : unknown
    : Value extends readonly unknown[] | ReadonlySet<unknown>
      ? unknown[]
      : "~attrs" extends keyof Value
        ? Record<string, unknown>
        : unknown;

function write(value: unknown, options?: Partial<WritingAs<unknown>>): unknown {
  const as = options?.as;
  const omit = options?.omitDefaults && omitDefaults;
  if (as !== undefined) {
    const Class = requireClass(as, "unstructure");
    return Class["~is"] ? Class["~write"]?.(value as object, omit, 1) : writeAsClass(Class, value, omit);
  }
  const Class = annotatedClassOf(value);
  if (Class) return writeAsClass(Class, value, omit);
  if (isCollection(value) || (tagOf(value) === "Object" && isPlain(value as object)))
    return writeAny(value, "value", omit, 1);
  const got = typeof value === "object" ? preview(value) : typeof value;
  throw new TypeError(
    `unstructure() needs an instance of a class annotated with @define or @frozen, a collection or a plain object, got ${got}`,
  );
}

/** A value as plain data that `JSON.stringify` keeps whole and `structure` reads back. */
export function unstructure<Value>(value: NoInfer<Value>, options: WritingAs<Shape<Value>>): Written<Value>;
export function unstructure<Class extends ClassOf>(
  instance: NoInfer<Instance<Class>>,
  options: WritingAs<Class>,
): Record<string, unknown>;
export function unstructure(
  instance: { readonly "~attrs"?: object },
  options?: UnstructureOptions,
): Record<string, unknown>;
export function unstructure<Value extends ReadonlyMap<unknown, unknown>>(
  map: Value,
  options?: UnstructureOptions,
): Written<Value>;
export function unstructure(list: readonly unknown[] | ReadonlySet<unknown>, options?: UnstructureOptions): unknown[];
export function unstructure(object: object, options?: UnstructureOptions): Record<string, unknown>;
export function unstructure(value: unknown, options?: Partial<WritingAs<unknown>>): unknown {
  const Class = (value as object | undefined)?.constructor as AnnotatedClass | undefined;
  try {
    if (!options && Class?.["~write"]) return Class["~write"](value as object, undefined, 1);
    return options?.native ? writeNatively(() => write(value, options)) : write(value, options);
  } catch (error) {
    throw explainDepth(error, value as object);
  }
}
