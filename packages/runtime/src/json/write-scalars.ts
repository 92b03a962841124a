// `where` names the field or the type being written.
import { misuse } from "../errors/misuse.js";
import { keeper } from "./native-mode.js";

export function unwritable(where: string, what: unknown): TypeError {
  return misuse(`JSON cannot carry ${where}: it holds ${what as string}`);
}

/** `JSON.stringify` would turn these into `null` without a word. */
export function writeNumber(value: unknown, where: string): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) throw unwritable(where, value);
  return value;
}

export function writeDate(value: Date, where: string): unknown {
  if (Number.isNaN(value.getTime())) throw unwritable(where, "an invalid Date");
  return keeper()?.(value) ?? value.toISOString();
}

export function writeBigint(value: bigint): unknown {
  return keeper()?.(value) ?? value.toString();
}
