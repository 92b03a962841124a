import { recordOf } from "../describe/annotated.js";
import { slots } from "../describe/slots.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { FieldRecord } from "../types/record.js";
import { printFields } from "./print-flat.js";
import { repr, show } from "./show.js";
import { showBy } from "./show-by.js";

/** The `toString` of any class. `names` narrows the fields to print. */
export function print(instance: object, Owner: AnnotatedClass, names?: readonly string[]): string {
  const printValue = (value: unknown, field: FieldRecord): string =>
    field.repr ? showBy(slots(Owner)[field.name], value, instance) : show(value);
  return repr(instance, Owner, recordOf(Owner).name, () => printFields(instance, Owner, printValue, names));
}
