import { isDate, isGlobal, isMap, isSet, isTemporal, put, tagOf } from "../check/builtins.js";
import { codecOf, recognisingCodec } from "../check/codec-table.js";
import { isPlain } from "../compare/kind.js";
import { annotatedClassOf, nameOf } from "../describe/annotated.js";
import { MAX_DEPTH, nestingError } from "../errors/limits.js";
import { encodeBase64 } from "../formats/base64.js";
import type { OmitDefaults } from "../types/annotated-class.js";
import type { Values } from "../types/record.js";
import { keeper } from "./native-mode.js";
import { noCodec } from "./read-codec.js";
import { unwritable, writeAsIs, writeBigint, writeDate, writeNumber } from "./write-scalars.js";

export function writeBytes(value: unknown): unknown {
  const bytes = tagOf(value).endsWith("ArrayBuffer") ? new Uint8Array(value as ArrayBuffer) : value;
  return ArrayBuffer.isView(bytes) ? (keeper()?.(value) ?? encodeBase64(bytes as Uint8Array)) : writeAsIs(value);
}

type Collection = unknown[] | Set<unknown> | Map<unknown, unknown>;

export function isCollection(value: unknown): value is Collection {
  return Array.isArray(value) || isSet(value) || isMap(value);
}

function writeEntries(
  entries: Iterable<readonly [unknown, unknown]>,
  where: string,
  omit: OmitDefaults,
  depth: number,
  inMap?: boolean,
): Values {
  const json: Values = {};
  for (const [key, item] of entries) {
    // A collection that is a property's value is not a level of its own.
    if (item !== undefined)
      put(json, String(key), writeAny(item, where, omit, !inMap && isCollection(item) ? depth : depth + 1));
  }
  return json;
}

function writeCollection(value: Collection, where: string, omit: OmitDefaults, depth: number): unknown {
  if (isMap(value)) {
    const kinds = new Set(Array.from(value.keys(), (key) => typeof key));
    const keyed = kinds.size === 0 || (kinds.size === 1 && (kinds.has("string") || kinds.has("number")));
    // In a Map, unlike in an object, a key whose value is `undefined` counts.
    if (keyed)
      return writeEntries(
        Array.from(value, ([key, item]) => [key, item ?? null] as const),
        where,
        omit,
        depth,
        true,
      );
  }
  const json: unknown[] = [];
  for (const item of value) json.push(writeAny(item, where, omit, depth + 1) ?? null);
  return json;
}

/**
 * Writes a value by what it is, where the declared type does not say: `unknown`, a type parameter, a codec's class.
 * `typeName` is the declared name of a library's type, whose class may have another name or none.
 */
export function writeAny(value: unknown, where: string, omit: OmitDefaults, depth: number, typeName?: string): unknown {
  if (typeof value === "function" || typeof value === "symbol") throw unwritable(where, `a ${typeof value}`);
  if (typeof value === "bigint") return writeBigint(value);
  if (typeof value !== "object" || value === null) return writeNumber(value, where);
  if (depth > MAX_DEPTH) throw nestingError(where);
  if (isPlain(value) && tagOf(value) === "Object" && !typeName && !recognisingCodec(value))
    return writeEntries(Object.entries(value), where, omit, depth);

  const Class = annotatedClassOf(value);
  if (Class?.["~write"]) return Class["~write"](value, omit, depth);
  if (Class) throw unwritable(where, `a ${nameOf(Class)}, which says json: false`);
  const codec = codecOf(value);
  if (codec) return writeAny(codec.encode(value), where, omit, depth + 1);
  if (isCollection(value)) return writeCollection(value, where, omit, depth);
  if (isDate(value)) return writeDate(value, where);
  if (isGlobal(value, "URL")) return (value as { href: string }).href;
  if (isGlobal(value, "Uint8Array") || isGlobal(value, "ArrayBuffer")) return writeBytes(value);
  if ("~kept" in value) return value;
  if (isTemporal(value)) return String(value);
  const className = value.constructor?.name ?? "Class";
  throw noCodec(where, typeName ?? className, (typeName ?? className) === className);
}
