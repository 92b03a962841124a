import type { Instance } from "../declare/phantom.js";
import { nameOf, requireClass } from "../describe/annotated.js";
import { listIssues, toOwnError, toValidationError } from "../describe/report.js";
import { isFull } from "../errors/faults.js";
import { isStackOverflow, MAX_DEPTH } from "../errors/limits.js";
import { misuse } from "../errors/misuse.js";
import { ValidationError } from "../errors/validation-error.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Faults } from "../types/faults.js";
import type { ClassOf } from "../types/field.js";
import type { Reading, Source } from "../types/reading.js";
import { tooDeep, wrong } from "./reading.js";

export interface StructureOptions {
  /** Reads numbers and booleans from strings. */
  readonly coerce?: boolean | undefined;
  /** Takes `null` for an absent key wherever the type does not allow `null`, as a database row needs. */
  readonly nullAsAbsent?: boolean | undefined;
  /** Overrides each class's own choice, at every depth. */
  readonly unknownKeys?: "strip" | "reject" | undefined;
}

export type StructureResult<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: ValidationError };

export type Readable = AnnotatedClass & Required<Pick<AnnotatedClass, "~read">>;

export function requireReadable(Class: unknown, caller: string): Readable {
  if ((Class as Partial<AnnotatedClass> | undefined)?.["~read"]) return Class as Readable;
  throw misuse(`${nameOf(requireClass(Class, caller))} has no JSON code, as it says json: false`);
}

export function startReading(options: StructureOptions | undefined, source?: Source): Reading {
  const unknownKeys = options?.unknownKeys;
  return {
    faults: undefined,
    coerce: options?.coerce,
    nullAsAbsent: options?.nullAsAbsent,
    rejectUnknown: unknownKeys && unknownKeys !== "strip",
    maxDepth: MAX_DEPTH,
    source,
  };
}

export function read(Class: Readable, data: unknown, reading: Reading, index?: number): unknown {
  const mark = reading.faults;
  try {
    return Class["~read"](data, reading, index, 1);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    reading.faults = mark;
    reading.maxDepth = MAX_DEPTH;
    return tooDeep(reading, index);
  }
}

export function readOne(Class: Readable, data: unknown, options?: StructureOptions, source?: Source): unknown {
  const reading = startReading(options, source);
  const value = read(Class, data, reading);
  if (reading.faults) throw toOwnError(Class, toValidationError(Class, reading.faults));
  return value;
}

/** Builds an instance, nested ones included, from untrusted plain data. Throws one error that lists every fault. */
export function structure<Class extends ClassOf>(
  Class: Class,
  data: unknown,
  options?: StructureOptions,
): Instance<Class> {
  return readOne(requireReadable(Class, "structure"), data, options) as Instance<Class>;
}

/** Capturing a stack costs more than all the rest of a refusal, and an error that is not thrown has no use for one. */
function errorWithoutStack(Class: AnnotatedClass, faults: Faults): ValidationError {
  const subject = nameOf(Class);
  const issues = listIssues(faults);
  const engine = Error as { stackTraceLimit?: unknown };
  const limit = engine.stackTraceLimit;
  try {
    // With a limit of 0, V8 would still start to walk the stack.
    engine.stackTraceLimit = undefined;
  } catch {
    // The built-in objects are frozen.
    return new ValidationError(subject, issues);
  }
  try {
    return new ValidationError(subject, issues);
  } finally {
    engine.stackTraceLimit = limit;
  }
}

/** As `structure`, but returns the `ValidationError`. */
export function tryStructure<Class extends ClassOf>(
  Class: Class,
  data: unknown,
  options?: StructureOptions,
): StructureResult<Instance<Class>> {
  const readable = requireReadable(Class, "tryStructure");
  const reading = startReading(options);
  const value = read(readable, data, reading) as Instance<Class>;
  return reading.faults ? { ok: false, error: errorWithoutStack(readable, reading.faults) } : { ok: true, value };
}

/** As `structure`, for an array of instances. */
export function structureList<Class extends ClassOf>(
  Class: Class,
  data: unknown,
  options?: StructureOptions,
): Instance<Class>[] {
  const readable = requireReadable(Class, "structureList");
  const reading = startReading(options);
  const items: readonly unknown[] = Array.isArray(data) ? data : (wrong(reading, undefined, "an array", data), []);
  const list: unknown[] = [];
  for (let index = 0; index < items.length && !isFull(reading.faults, undefined); index++) {
    list.push(read(readable, items[index], reading, index));
  }
  if (reading.faults) throw toOwnError(readable, toValidationError(readable, reading.faults));
  return list as Instance<Class>[];
}
