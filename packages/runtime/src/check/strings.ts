import { isFull, mismatch, nest } from "../errors/faults.js";
import type { Faults, Key } from "../types/faults.js";

/** The check of `string[]`, a type so common that generated code does not repeat it. */
export function checkStrings(value: unknown, key?: Key, faults?: Faults): Faults {
  if (!Array.isArray(value)) return mismatch(faults, key, "string[]", value);
  const mark = faults;
  for (let index = 0; index < value.length; index++) {
    const item: unknown = value[index];
    if (typeof item !== "string" && isFull((faults = mismatch(faults, index, "string", item)), mark)) break;
  }
  return nest(faults, mark, key);
}
