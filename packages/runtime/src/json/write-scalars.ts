// `where` names the field or the type being written.
import { isDate } from "../check/builtins.js";
import { misuse } from "../errors/misuse.js";
import { keeper } from "./native-mode.js";

export function unwritable(where: string, what: unknown): TypeError {
  return misuse(`JSON cannot carry ${where}: it holds ${what as string}`);
}

/**
 * For a list of scalars, and for a value that is not of its field's type: an ORM leaves fields unset, and a logger
 * puts its own text in them. `JSON.stringify` writes such a value by what it is, but would empty a `Set` or a `Map`.
 */
export function writeAsIs(value: unknown): unknown {
  return typeof value === "object" && (value as unknown[] | null)?.[Symbol.iterator]
    ? [...(value as unknown[])]
    : value;
}

/** `JSON.stringify` would turn these into `null` without a word. */
export function writeNumber(value: unknown, where: string): unknown {
  if (typeof value === "number" && !isFinite(value)) throw unwritable(where, value);
  return value;
}

export function writeDate(value: unknown, where: string): unknown {
  if (!isDate(value)) return writeAsIs(value);
  if (Number.isNaN(value.getTime())) throw unwritable(where, "an invalid Date");
  return keeper()?.(value) ?? value.toISOString();
}

export function writeBigint(value: unknown): unknown {
  return typeof value === "bigint" ? (keeper()?.(value) ?? value.toString()) : writeAsIs(value);
}

export function writeUrl(value: unknown): unknown {
  return (value as { href?: string } | undefined)?.href ?? writeAsIs(value);
}
