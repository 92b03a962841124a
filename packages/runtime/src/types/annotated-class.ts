import type { Faults, Key } from "./faults.js";
import type { Reading } from "./reading.js";
import type { DescribedClass, Values } from "./record.js";
import type { SchemaRequest } from "./schema-draft.js";

/** Removes the fields that are at their default from an instance's JSON. */
export type OmitDefaults = ((json: Values, instance: object) => Values) | false | undefined;

/** The static side of a class after transformation. */
export interface AnnotatedClass extends DescribedClass {
  "~evolve"(instance: object, changes: object): object;
  /** Checks a value against a field's type. It is there once `~class` has been called. */
  "~check"?(name: string, value: unknown): Faults;
  /** Checks a value against what a field's converter takes. */
  "~takes"?(name: string, value: unknown): Faults;
  "~read"?(data: unknown, reading: Reading, key: Key, depth: number): unknown;
  "~write"?(instance: object, omit: OmitDefaults, depth: number): Values;
  /** Only a shape has it. */
  "~is"?(value: unknown): boolean;
  "~schema"?(request?: SchemaRequest): Values | undefined;
}
