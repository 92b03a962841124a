// A class that checks more than types names one of these in its table. A bundle has only those that are named.
import { BROKEN, BROKEN_DIRECTLY, READ, READ_DIRECTLY, Refused } from "../construct/protocol.js";
import { instantiate, rebuild } from "../construct/rebuild.js";
import { validateFields } from "../construct/run-validators.js";
import { hasOwn } from "../describe/annotated.js";
import { tableOf } from "../describe/table.js";
import { append, listFaults } from "../errors/faults.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Faults, Key } from "../types/faults.js";
import type { Reading } from "../types/reading.js";
import type { MoreChecks } from "../types/table.js";
import { finishWithTypes, initOf, refusedByClass } from "./read-class.js";

function finishWithRules(
  Class: AnnotatedClass,
  reading: Reading,
  mark: Faults,
  key: Key,
  values: readonly unknown[],
): unknown {
  // The reader has supplied the defaults, apart from those of keys that were `null`.
  if (reading.nullAsAbsent)
    values = tableOf(Class).fields.map((field, index) =>
      values[index] === undefined ? field.default?.() : values[index],
    );
  const faults = validateFields(undefined, Class, values);
  if (faults) reading.faults = listFaults(faults).reduce(append, reading.faults);
  return finishWithTypes(Class, reading, mark, key, values);
}

/** The class has built-in validators, which generated code tests in place. */
export const RULES: MoreChecks = { validate: validateFields, finishReading: finishWithRules };

function finishWithCode(
  Class: AnnotatedClass,
  reading: Reading,
  mark: Faults,
  key: Key,
  values: readonly unknown[],
): unknown {
  const isBroken = reading.faults !== mark;
  const isDirect = hasOwn(Class, "~class") && !tableOf(Class).wrapped;
  const via = isDirect ? (isBroken ? BROKEN_DIRECTLY : READ_DIRECTLY) : isBroken ? BROKEN : READ;
  try {
    const made = (isDirect ? instantiate : rebuild)(Class, initOf(Class, values, via));
    return made instanceof Refused ? refusedByClass(Class, reading, mark, key, made) : made;
  } catch (error) {
    return refusedByClass(Class, reading, mark, key, error);
  }
}

/** Constructing runs the user's code, so only the constructor can find every fault. */
export const CODE: MoreChecks = { finishReading: finishWithCode };
