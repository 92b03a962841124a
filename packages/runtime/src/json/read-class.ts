import { isDictionary, isRecord } from "../check/builtins.js";
import { CHECKED, Refused } from "../construct/protocol.js";
import { instantiate, rebuild } from "../construct/rebuild.js";
import { hasOwn, recordOf } from "../describe/annotated.js";
import { tableOf } from "../describe/table.js";
import { addFault, append, FAILED, listFaults, nest } from "../errors/faults.js";
import { isStackOverflow } from "../errors/limits.js";
import { isMisuse, messageOf } from "../errors/misuse.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Faults, Key } from "../types/faults.js";
import type { Reading } from "../types/reading.js";
import type { Values } from "../types/record.js";
import type { Table, TableField } from "../types/table.js";
import { tooDeep, wrong } from "./reading.js";

/** Reports what the user's own code threw while an instance was being built. */
function addThrown(Class: AnnotatedClass, reading: Reading, key: Key, error: unknown): void {
  if (isMisuse(error) || isStackOverflow(error)) throw error;
  const secret = recordOf(Class).fields.some(({ hidden }) => hidden);
  const details = secret ? undefined : { cause: error, foreignText: messageOf(error) };
  reading.faults = addFault(reading.faults, key, { code: "validator", text: "refused by the class", ...details });
}

/** Runs a class's `beforeStructure`. */
export function migrate(Class: AnnotatedClass, data: unknown, reading: Reading, key: Key): unknown {
  // An instance is in today's form already. A symbol is what `patch` puts in the place of a value that stays.
  if (data === undefined || typeof data === "symbol" || data instanceof (Class as unknown as ObjectConstructor))
    return data;
  try {
    return (Class as AnnotatedClass & { beforeStructure(data: unknown): unknown }).beforeStructure(data);
  } catch (error) {
    addThrown(Class, reading, key, error);
    return FAILED;
  }
}

/**
 * For data that is not a plain object, or a class with `beforeStructure`: gives the object to read the fields from, or
 * adds a fault and gives `undefined`.
 */
export function open(Class: AnnotatedClass, data: unknown, reading: Reading, key: Key, depth = 0): unknown {
  if ("beforeStructure" in Class) data = migrate(Class, data, reading, key);
  const { name, allOptional } = tableOf(Class);
  // With no required key, a Date or a Map would pass for an empty object.
  if (!(allOptional ? isDictionary : isRecord)(data)) return void wrong(reading, key, name, data);
  return depth > reading.maxDepth ? void tooDeep(reading, key) : data;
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

/** Takes what a constructor has returned under `READ_DIRECTLY`. */
export function accept(Class: AnnotatedClass, reading: Reading, key: Key, made: object): unknown {
  return made instanceof Refused ? refusedByClass(Class, reading, reading.faults, key, made) : made;
}

/** Ends the reading of a class whose constructor can refuse nothing that has been read. */
export function finishReading(Class: AnnotatedClass, reading: Reading, mark: Faults, key: Key, init: Values): unknown {
  try {
    if (reading.faults === mark) return (hasOwn(Class, "~class") ? instantiate : rebuild)(Class, init);
  } catch (error) {
    addThrown(Class, reading, undefined, error);
  }
  return failedClass(Class, reading, mark, key);
}

/** The fields that a generated reader gives the values of. */
export function valueFieldsOf({ natives, fields }: Table): readonly TableField[] {
  return natives ? [...natives, ...fields] : fields;
}

/** The options object for the values that have been read. */
export function initOf(Class: AnnotatedClass, values: readonly unknown[], via: unknown): Values {
  const init: Values = { "~via": via };
  valueFieldsOf(tableOf(Class)).forEach(({ name, alias = name, init: takes }, index) => {
    if (takes !== false) init[alias] = values[index];
  });
  return init;
}

export function finishWithTypes(
  Class: AnnotatedClass,
  reading: Reading,
  mark: Faults,
  key: Key,
  values: readonly unknown[],
): unknown {
  if (reading.faults !== mark) return failedClass(Class, reading, mark, key);
  return finishReading(Class, reading, mark, key, initOf(Class, values, CHECKED));
}
