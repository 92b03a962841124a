import { annotatedClassOf } from "../describe/annotated.js";
import { MAX_ISSUES } from "../errors/limits.js";
import type { Values } from "../types/record.js";
import type { Refusal } from "../types/slot.js";
import type { StandardIssue } from "../types/standard-schema.js";

/** The value at a path, or the annotated instance on the way to it, whose field may be a hidden one. */
function valueAt(root: unknown, path: readonly (string | number)[]): unknown {
  let value = root;
  for (const key of path) {
    if (annotatedClassOf(value)) break;
    value = (value as Values | null | undefined)?.[key];
  }
  return value;
}

export function schemaRefusals(issues: readonly StandardIssue[], root: unknown, text: string): Refusal[] {
  // `Array.from`, as some libraries return their own kind of array.
  return Array.from(issues.slice(0, MAX_ISSUES), (issue) => {
    const path = Array.from(issue.path ?? [], (segment) => {
      const key = typeof segment === "object" ? segment?.key : segment;
      return typeof key === "number" ? key : String(key);
    });
    return { path, value: valueAt(root, path), text, foreignText: issue.message };
  });
}
