// The record of a class compiled by 0.2 or later. It also says how to explain a failure, which 0.1 generated code for.
import type { AnnotatedClass } from "./annotated-class.js";
import type { Faults, Key } from "./faults.js";
import type { ClassRecord, FieldRecord } from "./record.js";

export interface TableField extends FieldRecord {
  /** What a fault calls the field's type. */
  expected: string;
  /** The whole check of a type with nothing inside it: its `typeof`, its few values, or a test. */
  is: string | readonly unknown[] | ((value: unknown) => boolean);
  /** The check of any other type, which takes the place of `is`. */
  check?: ((value: unknown, key: Key, faults: Faults) => Faults) | undefined;
}

export interface Table extends ClassRecord {
  fields: readonly TableField[];
  /** Constructing runs the user's code, so only the constructor can find every fault. */
  runsCode?: true;
  /** Other code stands between `new` and the generated steps: an own constructor, or a decorator. */
  wrapped?: true;
  /** Runs the validators of a class that has only built-in ones. A class with none leaves them out of a bundle. */
  validate?: (faults: Faults, Class: AnnotatedClass, values: readonly unknown[]) => Faults;
  unknownKeys?: "reject";
  /** JSON need not have any key. */
  allOptional?: true;
  /** JSON holds an error's `message` beside the fields. */
  nativeMessage?: true;
}
