import { asLimit } from "../errors/overflow.js";
import { enter, leave } from "../print/show.js";
import { titleOf } from "../print/show-leaf.js";

/** `Point(x=1, y=2)`, or `...` for an instance that is being printed already. */
export function repr(instance: object, Owner: object, name: string, fields: () => string): string {
  if (!enter(instance, 1)) return "...";
  try {
    return `${titleOf(instance, Owner, name)}(${fields()})`;
  } catch (error) {
    throw asLimit(error, "toString()");
  } finally {
    leave(1);
  }
}
