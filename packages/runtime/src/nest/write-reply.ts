// Writes a reply: annotated instances by their own rules, and what holds them by class-transformer's.
import { isMap, isSet } from "../check/builtins.js";
import { isPlain } from "../compare/kind.js";
import { annotatedClassOf, isAnnotatedClass } from "../describe/annotated.js";
import { structure } from "../json/structure.js";
import { unstructure } from "../json/unstructure.js";
import { isCollection } from "../json/write-dynamic.js";
import type { ClassOf } from "../types/field.js";

/** `type` is the class that the value is to be written as. The other options are class-transformer's. */
export type ReplyWriter = (value: unknown, options: { readonly type?: unknown }) => unknown;

type Transformer = typeof import("class-transformer");

function isObject(value: unknown): value is { toJSON?: unknown } {
  return typeof value === "object" && value !== null;
}

function writeInstance(instance: { toJSON?: unknown }): unknown {
  return typeof instance.toJSON === "function" ? instance.toJSON() : unstructure(instance);
}

/** A class's own `toJSON` can return instances of other classes, whose decorators must still be followed. */
function writeLeftInstances(json: unknown, write: (instance: object) => unknown): unknown {
  if (!isObject(json) || typeof json.toJSON === "function") return json;
  if (Array.isArray(json)) return json.map((item) => writeLeftInstances(item, write));
  if (!isPlain(json)) return write(json);
  return Object.fromEntries(Object.entries(json).map(([key, item]) => [key, writeLeftInstances(item, write)]));
}

/** Plain data that is to be written as an annotated class becomes an instance, whose writer then holds secrets back. */
function asInstanceOf(type: unknown, value: unknown): unknown {
  if (!isAnnotatedClass(type) || !isObject(value) || isCollection(value)) return value;
  const Class = type as unknown as ClassOf;
  if (Object.prototype.isPrototypeOf.call(Class.prototype, value)) return value;
  return structure(Class, annotatedClassOf(value) ? writeInstance(value) : { ...value }, { unknownKeys: "strip" });
}

/** The writer of an application that has no class-transformer. */
export function writePlainly(given: unknown, { type }: { readonly type?: unknown } = {}): unknown {
  const value = asInstanceOf(type, given);
  if (!isObject(value)) return value;
  if (annotatedClassOf(value)) return writeInstance(value);
  if (typeof value.toJSON === "function" || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value) || isSet(value)) return Array.from(value, (item) => writePlainly(item, { type }));
  const entries = isMap(value) ? Array.from(value) : Object.entries(value);
  return Object.fromEntries(entries.map(([key, item]) => [key, writePlainly(item)]));
}

/**
 * class-transformer has no hook for a kind of value, and only it knows what a getter or a `@Transform` gives. So this
 * extends the class that does its walk.
 */
export async function writerThrough({ Exclude, TransformationType }: Transformer): Promise<ReplyWriter> {
  const { TransformOperationExecutor } = await import("class-transformer/cjs/TransformOperationExecutor.js");

  class Builder extends TransformOperationExecutor {
    override transform(source: unknown, given: unknown, type: unknown, ...rest: unknown[]): unknown {
      const value = asInstanceOf(type, given);
      if (!annotatedClassOf(value)) return super.transform(source, value, type, ...rest);
      return !type || isAnnotatedClass(type)
        ? value
        : super.transform(source, writeInstance(value as object), type, ...rest);
    }
  }

  class Writer extends TransformOperationExecutor {
    override transform(source: unknown, given: unknown, type: unknown, ...rest: unknown[]): unknown {
      const value = asInstanceOf(type, given);
      if (!annotatedClassOf(value)) return super.transform(source, value, type, ...rest);
      return writeLeftInstances(writeInstance(value as object), (left) => this.transform(undefined, left, undefined));
    }
  }

  const write: ReplyWriter = (value, given) => {
    const options = { exposeUnsetFields: true, ...given };
    const { type } = options;
    const isBuilt = typeof type !== "function" || value instanceof type;
    const built = isBuilt
      ? value
      : new Builder(TransformationType.PLAIN_TO_CLASS, options).transform(undefined, value, type);
    return new Writer(TransformationType.CLASS_TO_PLAIN, options).transform(undefined, built, undefined);
  };

  // A second copy of the package would know none of the application's decorators, and write what they exclude.
  class Probe {
    excluded = true;
  }
  Exclude()(Probe.prototype, "excluded");
  if ("excluded" in (write(new Probe(), {}) as object)) {
    throw new TypeError(
      "AttrsSerializer found two copies of class-transformer. Keep one, and leave it out of the application's bundle.",
    );
  }
  return write;
}
