import { rebuild } from "../construct/rebuild.js";
import { addThrown, failedClass } from "../json/read-class.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Faults, Key } from "../types/faults.js";
import type { Reading } from "../types/reading.js";
import type { Values } from "../types/record.js";

/** Ends the reading of a class that checks nothing beyond types, when it has failed or is a plain subclass. */
export function finishReading(Class: AnnotatedClass, reading: Reading, mark: Faults, key: Key, init: Values): unknown {
  try {
    if (reading.faults === mark) return rebuild(Class, init);
  } catch (error) {
    addThrown(Class, reading, undefined, error);
  }
  return failedClass(Class, reading, mark, key);
}
