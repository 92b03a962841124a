// A generated reader has one test, for data that is valid as it stands. When that fails, reading goes on here.
import { BROKEN, BROKEN_DIRECTLY, CHECKED, READ, READ_DIRECTLY, Refused } from "../construct/protocol.js";
import { instantiate, rebuild } from "../construct/rebuild.js";
import { hasOwn } from "../describe/annotated.js";
import { fits, tableOf } from "../describe/table.js";
import { listFaults, relink } from "../errors/faults.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Fault, Faults, Key } from "../types/faults.js";
import type { Reading } from "../types/reading.js";
import type { Values } from "../types/record.js";
import type { Table, TableField } from "../types/table.js";
import { refusedByClass } from "./read-class.js";
import { coerceScalar, isSafeNumber } from "./read-scalars.js";
import { rejectUnknown } from "./unknown-keys.js";

function readScalar(field: TableField, data: unknown, reading: Reading): unknown {
  if (data === undefined && (field.default ?? field.factory)) return data;
  if (fits(field, data) && (typeof data !== "number" || isSafeNumber(data))) return data;
  return coerceScalar(reading, field.name, field.expected, data, (value) => fits(field, value));
}

/** Reads the fields that `init` lacks, and puts their faults among the others in the order of the fields. */
function readScalars({ fields }: Table, data: Values, reading: Reading, init: Values, mark: Faults): void {
  const before = reading.faults;
  for (const field of fields) {
    const { name, alias = name, jsonName = name } = field;
    if (field.json !== false && field.init !== false && !hasOwn(init, alias))
      init[alias] = readScalar(field, data[jsonName], reading);
  }
  if (before === mark || before === reading.faults) return;
  const placeOf = ({ key }: Fault): number => fields.findIndex(({ name }) => name === key);
  reading.faults = listFaults(reading.faults, mark)
    .sort((a, b) => placeOf(a) - placeOf(b))
    .reduce(relink, mark);
}

function jsonKeysOf({ fields, nativeMessage }: Table): string[] {
  const keys = nativeMessage ? ["message"] : [];
  for (const { json, name, jsonName = name } of fields) if (json !== false) keys.push(jsonName);
  return keys;
}

const knownKeys = /* @__PURE__ */ new WeakMap<AnnotatedClass, ReadonlySet<string>>();

/** Part of the test of a class that says `unknownKeys: "reject"`. */
export function hasUnknownKey(Class: AnnotatedClass, data: object): boolean {
  let known = knownKeys.get(Class);
  if (!known) knownKeys.set(Class, (known = new Set(jsonKeysOf(tableOf(Class)))));
  for (const key in data) if (!known.has(key)) return true;
  return false;
}

/** The values of a class whose defaults are all constant. */
function withDefaults({ fields }: Table, init: Values): unknown[] {
  return fields.map(({ name, alias = name, default: fallback }) =>
    init[alias] === undefined ? fallback?.() : init[alias],
  );
}

function construct(Class: AnnotatedClass, table: Table, init: Values, broken: boolean): object {
  if (table.wrapped || !hasOwn(Class, "~class")) {
    init["~via"] = broken ? BROKEN : READ;
    return rebuild(Class, init);
  }
  init["~via"] = broken ? BROKEN_DIRECTLY : table.runsCode ? READ_DIRECTLY : CHECKED;
  return instantiate(Class, init);
}

/**
 * Finishes reading a class: coerces, finds every fault, and constructs a plain subclass. `built` has the fields that
 * are not scalars, by their constructor keys; the generated reader has read them since `mark`, and they are not read again.
 */
export function readRest(
  Class: AnnotatedClass,
  data: Values,
  reading: Reading,
  key: Key,
  built?: Values,
  mark?: Faults,
): unknown {
  const table = tableOf(Class);
  const init = built ?? {};
  if (!built) mark = reading.faults;
  readScalars(table, data, reading, init, mark);
  if (reading.rejectUnknown ?? table.unknownKeys) rejectUnknown(reading, data, jsonKeysOf(table));

  let outcome: unknown;
  try {
    const faults = table.validate?.(undefined, Class, withDefaults(table, init));
    if (faults || (reading.faults !== mark && !table.runsCode)) outcome = new Refused(faults);
    else if (!((outcome = construct(Class, table, init, reading.faults !== mark)) instanceof Refused)) return outcome;
  } catch (error) {
    outcome = error;
  }
  return refusedByClass(Class, reading, mark, key, outcome);
}
