// This file is in almost every bundle, so its size counts.
import { isDate, isMap, isSet, tagOf } from "../check/builtins.js";
import { MAX_DEPTH, nestingError } from "../errors/limits.js";

const open = /* @__PURE__ */ new Set<object>();
let depth = 0;

function guard(value: object, levels: number, print: () => string): string {
  if (open.has(value)) return "...";
  if (depth + levels > MAX_DEPTH) throw nestingError("toString()");
  open.add(value);
  depth += levels;
  try {
    return print();
  } finally {
    open.delete(value);
    depth -= levels;
  }
}

/** `Point(x=1, y=2)`. A subclass that inherits the method from `Owner` prints under its own name. */
export function repr(instance: object, Owner: object, name: string, fields: () => string): string {
  const text = guard(instance, 1, fields);
  // Still open means that the call is nested in one for the same instance.
  return open.has(instance) ? text : `${instance.constructor === Owner ? name : instance.constructor.name}(${text})`;
}

/** A value as `toString` prints it. `levels` is 1 inside a collection, where another one is a level of nesting. */
export function show(value: unknown, levels: 0 | 1 = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function ${value.name}]`;
  if (typeof value !== "object" || !value) return Object.is(value, -0) ? "-0" : String(value);
  if (isDate(value)) return value.toJSON() ?? "Invalid Date";
  const prototype = Object.getPrototypeOf(value) as object | null;
  const map = isMap(value);
  const keyed = map || isSet(value);
  const listed = keyed || Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
  if (!listed) {
    // Comparing the results finds the default `toString` of any realm.
    const text = typeof value.toString === "function" && value.toString();
    if (text !== false && text !== `[object ${tagOf(value)}]`) return text;
    // An instance that does not say how to print it keeps its content to itself.
    if (prototype && Object.getPrototypeOf(prototype)) return `[${prototype.constructor.name}]`;
  }
  return guard(value, listed ? levels : 1, () => {
    const parts: string[] = [];
    for (const item of (listed ? value : Object.entries(value)) as Iterable<[string, unknown]>) {
      if (map) parts.push(`${show(item[0], 1)} => ${show(item[1], 1)}`);
      else if (listed) parts.push(show(item, 1));
      else parts.push(`${/^[\w$]+$/.test(item[0]) ? item[0] : show(item[0])}: ${show(item[1])}`);
    }
    const text = parts.join(", ");
    return Array.isArray(value) ? `[${text}]` : `${listed ? tagOf(value) : ""}{${text}}`;
  });
}
