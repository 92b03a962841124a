import { DEFERRED } from "../construct/protocol.js";
import { invalid, options } from "../construct/refuse.js";
import { recordOf } from "../describe/annotated.js";
import { append } from "../errors/faults.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Faults } from "../types/faults.js";
import type { Values } from "../types/record.js";

/** For a constructor whose one test has failed: finds the faults and throws, unless a subclass is to set the fields. */
export function refuseUnlessDeferred(instance: object, Class: AnnotatedClass, given: unknown): void {
  if (given === DEFERRED) return;
  const init = options(instance, given) as Values;
  let faults: Faults;
  for (const field of recordOf(Class).fields) {
    const value = init[field.alias ?? field.name];
    const fault = value === undefined && field.default ? undefined : Class["~check"]?.(field.name, value);
    if (fault) faults = append(faults, fault);
  }
  throw invalid(instance, faults, init["~via"]);
}
