import { isDate, put } from "../check/builtins.js";
import { isPlain } from "../compare/kind.js";
import { FAILED } from "../errors/faults.js";
import type { Key } from "../types/faults.js";
import type { Reading } from "../types/reading.js";
import type { Values } from "../types/record.js";
import { tooDeep } from "./reading.js";

function copy(data: unknown, copies: Map<object, unknown>, levels: number): unknown {
  if (typeof data !== "object" || data === null) return data;
  if (isDate(data)) return new Date(data.getTime());
  if (!Array.isArray(data) && !isPlain(data)) return data;
  if (copies.has(data)) return copies.get(data);
  if (levels <= 0) return FAILED;
  const result = Array.isArray(data) ? [] : {};
  copies.set(data, result);
  for (const [name, item] of Object.entries(data as Values)) {
    const copied = copy(item, copies, levels - 1);
    if (copied === FAILED) return FAILED;
    put(result, name, copied);
  }
  return result;
}

/** For `object` and `{}`, which say nothing of their content: a copy of the arrays, plain objects and dates. */
export function readUntyped(data: unknown, reading: Reading, key: Key): unknown {
  const result = copy(data, new Map(), reading.maxDepth);
  return result === FAILED ? tooDeep(reading, key) : result;
}
