import { isPerUse } from "../describe/slots.js";
import { addFault, append, attach, FAILED } from "../errors/faults.js";
import { isMisuse, messageOf } from "../errors/misuse.js";
import { convertingOf, locateFailure } from "../rules/converting.js";
import type { Faults, Leaf } from "../types/faults.js";
import type { Slot } from "../types/slot.js";
import { isKept, Refused } from "./protocol.js";

/** Adds a leaf at a path inside a field's value. */
export function addInside(faults: Faults, { record }: Slot, path: readonly (string | number)[], leaf: Leaf): Faults {
  if (path.length === 0) return addFault(faults, record.name, leaf);
  const inner = path.reduceRight<Faults>(
    (below, key) => attach(undefined, key, below),
    addFault(undefined, undefined, leaf),
  );
  return attach(faults, record.name, inner);
}

export function checkType({ owner, record }: Slot, value: unknown): Faults {
  return record.typeCheck === false ? undefined : owner["~check"]?.(record.name, value);
}

/** Whether a value has the field's own type and is not one that the converter takes. */
export function isConverted({ owner, record }: Slot, value: unknown): boolean {
  return !!owner["~takes"]?.(record.name, value) && !owner["~check"]?.(record.name, value);
}

function converterFault(faults: Faults, slot: Slot, input: unknown, error: unknown): Faults {
  const { path, value, cause, text } = locateFailure(error, input);
  const words = text ? { text } : { text: "cannot be converted", foreignText: messageOf(cause) };
  return addInside(faults, slot, path, {
    code: "converter",
    value,
    input,
    ...(cause !== undefined && { cause }),
    ...words,
  });
}

/** Checks a field's input, converts it and checks the result. Returns the result, or a `Refused`. */
export function convert(slot: Slot, input: unknown, instance: object, faults: Faults): unknown {
  const { record, owner } = slot;
  if (isKept(input)) return input.value;
  if (input === undefined && record.optional) return input;
  if (record.init === false && isConverted(slot, input)) return input;
  const skipped = (): Refused => new Refused(addFault(faults, record.name));
  if (input === FAILED) return skipped();

  const notTaken = record.typeCheck === false ? undefined : owner["~takes"]?.(record.name, input);
  if (notTaken) return new Refused(append(faults, notTaken));
  if (faults && isPerUse(slot, "converter")) return skipped();

  let value: unknown;
  const converting = convertingOf(slot, instance);
  try {
    value = converting(input, faults ? undefined : instance, slot.field);
  } catch (error) {
    if (isMisuse(error)) throw error;
    return new Refused(converterFault(faults, slot, input, error));
  }
  if (value === FAILED) return skipped();

  const wrong = checkType(slot, value);
  if (!wrong) return value;
  return new Refused(append(faults, wrong.leaf ? { ...wrong, leaf: { ...wrong.leaf, input } } : wrong));
}
