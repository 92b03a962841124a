import { recordOf } from "../describe/annotated.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { FieldRecord, Values } from "../types/record.js";
import { titleOf } from "./show-leaf.js";

/** `x=1, y=2`. `names` narrows the fields to print. */
export function printFields(
  instance: object,
  Owner: AnnotatedClass,
  print: (value: unknown, field: FieldRecord) => string,
  names?: readonly string[],
): string {
  const parts: string[] = [];
  for (const field of recordOf(Owner).fields) {
    const { name } = field;
    if (!field.hidden && (!names || names.includes(name)))
      parts.push(`${name}=${print((instance as Values)[name], field)}`);
  }
  return parts.join(", ");
}

/** The `toString` of a class that holds no other object than dates and arrays. `print` is `showScalar` or `showLeaf`. */
export function printFlat(instance: object, Owner: AnnotatedClass, print: (value: unknown) => string): string {
  return `${titleOf(instance, Owner, recordOf(Owner).name)}(${printFields(instance, Owner, print)})`;
}
