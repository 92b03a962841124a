// The transformer removes every use of these functions, as it does those of `define`.
import type { ClassOf } from "../types/field.js";
import { notTransformed } from "./markers.js";
import type { FieldName, OmitOf, PartClass, PartialOf, PickOf } from "./part-types.js";
import type { Instance } from "./phantom.js";

/** After `extends`: borrows the fields of a class, each of which may be left out. `evolve` takes the result as changes. */
export function partial<Class extends ClassOf>(Class: Class): PartClass<PartialOf<Instance<Class>>>;
export function partial(): never {
  throw notTransformed("partial()");
}

/** After `extends`: borrows the named fields of a class. */
export function pick<Class extends ClassOf, const Name extends FieldName<Instance<Class>>>(
  Class: Class,
  names: readonly Name[],
): PartClass<PickOf<Instance<Class>, Name>>;
export function pick(): never {
  throw notTransformed("pick()");
}

/** After `extends`: borrows the fields of a class, apart from the named ones. */
export function omit<Class extends ClassOf, const Name extends FieldName<Instance<Class>>>(
  Class: Class,
  names: readonly Name[],
): PartClass<OmitOf<Instance<Class>, Name>>;
export function omit(): never {
  throw notTransformed("omit()");
}

/** What a part extends once it is compiled. It only carries the types of the borrowed fields. */
export const Borrower = class {} as new <Part>() => Part;
