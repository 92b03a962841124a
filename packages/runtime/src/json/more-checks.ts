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
import type { Values } from "../types/record.js";
import type { MoreChecks } from "../types/table.js";
import { finishReading, refusedByClass } from "./read-class.js";


function finishWithRules(Class: AnnotatedClass, reading: Reading, mark: Faults, key: Key, init: Values): unknown {
  // The defaults of such a class are all constant.
  const values = tableOf(Class).fields.map(({ name, alias = name, default: fallback }) =>
    init[alias] === undefined ? fallback?.() : init[alias],
  );
  reading.faults = listFaults(validateFields(undefined, Class, values)).reduce(append, reading.faults);
  return finishReading(Class, reading, mark, key, init);
}

/** The class has built-in validators, which generated code tests in place. */
export const RULES: MoreChecks = { validate: validateFields, finishReading: finishWithRules };

function finishWithCode(Class: AnnotatedClass, reading: Reading, mark: Faults, key: Key, init: Values): unknown {
  const isBroken = reading.faults !== mark;
  const isDirect = hasOwn(Class, "~class") && !tableOf(Class).wrapped;
  init["~via"] = isDirect ? (isBroken ? BROKEN_DIRECTLY : READ_DIRECTLY) : isBroken ? BROKEN : READ;
  try {
    const made = (isDirect ? instantiate : rebuild)(Class, init);
    return made instanceof Refused ? refusedByClass(Class, reading, mark, key, made) : made;
  } catch (error) {
    return refusedByClass(Class, reading, mark, key, error);
  }
}

/** Constructing runs the user's code, so only the constructor can find every fault. */
export const CODE: MoreChecks = { finishReading: finishWithCode };
