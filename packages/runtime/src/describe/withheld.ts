// What a class keeps out of JSON and out of errors, for code that holds an instance under another type.
import { nest } from "../errors/faults.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Faults, Key } from "../types/faults.js";
import type { FieldRecord } from "../types/record.js";
import { annotatedClassOf, recordOf } from "./annotated.js";

export function isWithheld({ json, unwritten }: FieldRecord): boolean {
  return json === false || !!unwritten;
}

/** `nest` for the faults in the properties of an object, which may be an instance with hidden fields. */
export function nestProperties(faults: Faults, mark: Faults, key: Key, object: unknown): Faults {
  const Class = faults === mark ? undefined : annotatedClassOf(object);
  if (!Class) return nest(faults, mark, key);
  // The faults are not the class's own, so nothing else of its fields applies, such as a `message`.
  const fields = recordOf(Class).fields.map(({ name, hidden }) => ({ name, hidden }));
  return nest(faults, mark, key, { "~class": () => ({ fields }) } as unknown as AnnotatedClass);
}
