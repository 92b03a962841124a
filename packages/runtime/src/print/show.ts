// This file is in most bundles, so its size counts. So does the number of stack frames for each level.
import { isDate, isMap, isSet, tagOf } from "../check/builtins.js";
import { asLimit } from "../errors/overflow.js";
import { MAX_DEPTH, nestingError } from "../errors/limits.js";
import { showLeaf, titleOf } from "./show-leaf.js";

/** The objects being printed, outermost first. */
const open: object[] = [];
let depth = 0;

/** `false` for an object that is being printed already. */
function enter(value: object, levels: number): boolean {
  if (open.includes(value)) return false;
  if (depth + levels > MAX_DEPTH) throw nestingError("toString()");
  open.push(value);
  depth += levels;
  return true;
}

function leave(levels: number): void {
  open.pop();
  depth -= levels;
}

/** `Point(x=1, y=2)`, or `...` for an instance that is being printed already. */
export function repr(instance: object, Owner: object, name: string, fields: () => string): string {
  if (!enter(instance, 1)) return "...";
  try {
    return `${titleOf(instance, Owner, name)}(${fields()})`;
  } catch (error) {
    throw asLimit(error, "toString()");
  } finally {
    leave(1);
  }
}

function showContent(value: object, listed: boolean, levels: number): string {
  if (!enter(value, levels)) return "...";
  try {
    const map = isMap(value);
    const items = (listed ? [...(value as Iterable<unknown>)] : Object.entries(value)) as [string, unknown][];
    let text = "";
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (index) text += ", ";
      if (map) text += `${show(item[0], 1)} => ${show(item[1], 1)}`;
      else if (listed) text += show(item, 1);
      else text += `${/^[\w$]+$/.test(item[0]) ? item[0] : show(item[0])}: ${show(item[1])}`;
    }
    return Array.isArray(value) ? `[${text}]` : `${listed ? tagOf(value) : ""}{${text}}`;
  } finally {
    leave(levels);
  }
}

/** A value as `toString` prints it. `levels` is 1 inside a collection, where another one is a level of nesting. */
export function show(value: unknown, levels: 0 | 1 = 0): string {
  if (typeof value === "function") return value.name ? `[Function ${value.name}]` : "[Function]";
  if (typeof value !== "object" || !value) return showLeaf(value);
  if (Array.isArray(value) || isMap(value) || isSet(value) || (ArrayBuffer.isView(value) && "length" in value)) {
    return showContent(value, true, levels);
  }
  if (isDate(value)) return showLeaf(value);
  // Comparing the results finds the default `toString` of any realm.
  const text = typeof value.toString === "function" && value.toString();
  if (text !== false && text !== `[object ${tagOf(value)}]`) return text;
  // An instance that does not say how to print it keeps its content to itself.
  const isInstance = Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) as object | null;
  return isInstance ? `[${value.constructor?.name || "Object"}]` : showContent(value, false, 1);
}
