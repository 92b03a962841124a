// The record of a class compiled by 0.2 or later. It also says how to explain a failure, which 0.1 generated code for.
import type { AnnotatedClass } from "./annotated-class.js";
import type { Faults, Key } from "./faults.js";
import type { Reading } from "./reading.js";
import type { ClassRecord, FieldRecord } from "./record.js";
import type { Refusal } from "./slot.js";

export interface TableField extends FieldRecord {
  /** What a fault calls the field's type. */
  expected: string;
  /** The whole check of a type with nothing inside it: its `typeof`, its few values, or a test. */
  is: string | readonly unknown[] | ((value: unknown) => boolean);
  /** The check of any other type, which takes the place of `is`. */
  check?: ((value: unknown, key: Key, faults: Faults) => Faults) | undefined;
  /** Takes out of a refusal what its validators have read from a hidden field. */
  conceal?: (refusal: Refusal) => Refusal;
}

/** What a class that checks more than types adds to the runtime's handling of a failure. */
export interface MoreChecks {
  /** Runs the validators, on the values of all the fields in order. */
  validate?(faults: Faults, Class: AnnotatedClass, values: readonly unknown[]): Faults;
  /** Constructs an instance from what has been read since `mark`, or completes the faults. */
  finishReading(Class: AnnotatedClass, reading: Reading, mark: Faults, key: Key, values: readonly unknown[]): unknown;
}

export interface Table extends ClassRecord {
  fields: readonly TableField[];
  checks?: MoreChecks;
  /** Other code stands between `new` and the generated steps: an own constructor, or a decorator. */
  wrapped?: true;
  unknownKeys?: "reject";
  /** Its `toJSON` is written by hand. */
  ownJson?: true;
  /** JSON need not have any key. */
  allOptional?: true;
  /** What JSON holds before the fields: an error's `message`. */
  natives?: readonly TableField[];
  /** The JSON key that tells the class's family apart. */
  tag?: string;
  /** Absent for an abstract class. */
  tagValue?: string | number | boolean;
  /** Worked out on first use, unless a tag that is no field is among them. */
  jsonKeys?: ReadonlySet<string>;
}
