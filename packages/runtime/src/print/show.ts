// This file is in most bundles, so its size counts. So does the number of stack frames for each level.
import { isDate, isMap, isSet, tagOf } from "../check/builtins.js";
import { isStackOverflow, MAX_DEPTH, nestingError } from "../errors/limits.js";
import type { ValidationError } from "../errors/validation-error.js";
import type { Values } from "../types/record.js";
import { showLeaf } from "./show-leaf.js";

/** The objects being printed, outermost first. */
const open: object[] = [];
let depth = 0;

/** `false` for an object that is being printed already. */
export function enter(value: object, levels: number): boolean {
  if (open.includes(value)) return false;
  if (depth + levels > MAX_DEPTH) throw nestingError("toString()");
  open.push(value);
  depth += levels;
  return true;
}

export function leave(levels: number): void {
  open.pop();
  depth -= levels;
}

/** Stands for a value whose own code threw. The error's words stay out, as they may hold a hidden value. */
function unprintable(error: unknown): string {
  if (isStackOverflow(error) || (error as Partial<ValidationError> | null)?.issues?.[0]?.code === "limit") throw error;
  return "[unprintable]";
}

function showContent(value: object, listed: boolean, levels: number): string {
  if (!enter(value, levels)) return "...";
  try {
    const map = isMap(value);
    const items = listed ? [...(value as Iterable<unknown>)] : Object.keys(value);
    let text = "";
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (index) text += ", ";
      if (map) text += `${show((item as unknown[])[0], 1)} => ${show((item as unknown[])[1], 1)}`;
      else if (listed) text += show(item, 1);
      else {
        text += `${/^[\w$]+$/.test(item as string) ? (item as string) : show(item)}: `;
        try {
          text += show((value as Values)[item as string]);
        } catch (error) {
          text += unprintable(error);
        }
      }
    }
    return Array.isArray(value) ? `[${text}]` : `${listed ? tagOf(value) : ""}{${text}}`;
  } finally {
    leave(levels);
  }
}

/** A value as `toString` prints it. `levels` is 1 inside a collection, where another one is a level of nesting. */
export function show(value: unknown, levels: 0 | 1 = 0): string {
  try {
    if (typeof value === "function") return value.name ? `[Function ${value.name}]` : "[Function]";
    if (typeof value !== "object" || !value) return showLeaf(value);
    if (Array.isArray(value) || isMap(value) || isSet(value) || (ArrayBuffer.isView(value) && "length" in value)) {
      return showContent(value, true, levels);
    }
    if (isDate(value)) return showLeaf(value);
    // Comparing the results finds the default `toString` of any realm.
    const text = typeof value.toString === "function" && value.toString();
    if (text !== false && text !== `[object ${tagOf(value)}]`) return `${text}`;
    // An instance that does not say how to print it keeps its content to itself.
    const isInstance = Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) as object | null;
    return isInstance ? `[${value.constructor?.name || "Object"}]` : showContent(value, false, 1);
  } catch (error) {
    return unprintable(error);
  }
}
