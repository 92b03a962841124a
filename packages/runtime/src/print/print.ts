import { recordOf } from "../describe/annotated.js";
import { slots } from "../describe/slots.js";
import { asLimit } from "../errors/overflow.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { FieldRecord } from "../types/record.js";
import { printFields } from "./print-flat.js";
import { enter, leave, show } from "./show.js";
import { showBy } from "./show-by.js";
import { titleOf } from "./show-leaf.js";

/** The `toString` of any class, or `...` for an instance that is being printed already. `names` narrows the fields. */
export function print(instance: object, Owner: AnnotatedClass, names?: readonly string[]): string {
  const printValue = (value: unknown, field: FieldRecord): string =>
    field.repr ? showBy(slots(Owner)[field.name], value, instance) : show(value);
  if (!enter(instance, 1)) return "...";
  try {
    return `${titleOf(instance, Owner, recordOf(Owner).name)}(${printFields(instance, Owner, printValue, names)})`;
  } catch (error) {
    throw asLimit(error, "toString()");
  } finally {
    leave(1);
  }
}
