import { Refused } from "../construct/protocol.js";
import { rebuild } from "../construct/rebuild.js";
import type { AnnotatedClass, Values } from "../describe/record.js";
import { addFault, append, FAILED, listFaults, nest, type Faults, type Key } from "../errors/faults.js";
import { isStackOverflow } from "../errors/limits.js";
import { isMisuse, messageOf } from "../errors/misuse.js";
import type { Reading } from "./reading.js";

/** Reports what the user's own code threw while an instance was being built. */
function addThrown(Class: AnnotatedClass, reading: Reading, key: Key, error: unknown): void {
  if (isMisuse(error) || isStackOverflow(error)) throw error;
  const secret = Class["~class"]().fields.some(({ hidden }) => hidden);
  const details = secret ? undefined : { cause: error, foreignText: messageOf(error) };
  reading.faults = addFault(reading.faults, key, { code: "validator", text: "refused by the class", ...details });
}

/** Runs a class's `beforeStructure`. */
export function migrate(Class: AnnotatedClass, data: unknown, reading: Reading, key: Key): unknown {
  if (data === undefined) return data;
  try {
    return (Class as AnnotatedClass & { beforeStructure(data: unknown): unknown }).beforeStructure(data);
  } catch (error) {
    addThrown(Class, reading, key, error);
    return FAILED;
  }
}

/** Ends the reading of a class in which something failed. */
export function failedClass(Class: AnnotatedClass, reading: Reading, mark: Faults, key: Key): never {
  reading.faults = nest(reading.faults, mark, key, Class, "jsonName");
  return FAILED;
}

/** Ends the reading of a class whose constructor threw. */
export function refusedByClass(Class: AnnotatedClass, reading: Reading, mark: Faults, key: Key, error: unknown): never {
  if (error instanceof Refused) reading.faults = listFaults(error.faults).reduce(append, reading.faults);
  else if (reading.faults === mark) addThrown(Class, reading, undefined, error);
  return failedClass(Class, reading, mark, key);
}

/** Ends the reading of a class that checks nothing beyond types, off the fast path: it failed, or is a plain subclass. */
export function finishReading(Class: AnnotatedClass, reading: Reading, mark: Faults, key: Key, init: Values): unknown {
  try {
    if (reading.faults === mark) return rebuild(Class, init);
  } catch (error) {
    addThrown(Class, reading, undefined, error);
  }
  return failedClass(Class, reading, mark, key);
}
