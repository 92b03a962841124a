// Issues in the form of class-validator's errors, which Nest's `exceptionFactory` and its error formats take.
import type { ValidationError as ErrorNode } from "@nestjs/common";
import type { Issue } from "../errors/validation-error.js";

export type Refusal = Pick<Issue, "path" | "message"> & Partial<Pick<Issue, "code" | "rule">>;

function nodeAt(siblings: ErrorNode[], [key, ...rest]: Issue["path"]): ErrorNode {
  let node = siblings.find(({ property }) => property === String(key));
  if (!node) siblings.push((node = { property: String(key), children: [] }));
  return rest.length > 0 ? nodeAt(node.children as ErrorNode[], rest) : node;
}

/** `subject` stands for the path of an issue about the whole value. No node holds a value, which may be a secret. */
export function errorTree(refusals: readonly Refusal[], subject: string, firstOnly?: boolean): ErrorNode[] {
  const roots: ErrorNode[] = [];
  for (const { path, message, code = "invalid", rule = code } of refusals) {
    const node = nodeAt(roots, path.length > 0 ? path : [subject]);
    if (firstOnly && node.constraints) continue;
    const constraints = (node.constraints ??= {});
    const name = rule in constraints ? `${rule}${Object.keys(constraints).length + 1}` : rule;
    // Nest puts the rest of the path before this text.
    constraints[name] = `${node.property}: ${message}`;
  }
  return roots;
}
