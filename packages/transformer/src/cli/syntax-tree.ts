// Prettier's parser, which reads TypeScript whichever compiler the project has.
import type { ParserOptions } from "prettier";
import { parsers } from "prettier/plugins/typescript";
import { UserError } from "../project/user-error.js";
import { displayName } from "../project/source-files.js";

/** An ESTree node or comment. */
export interface TreeNode {
  readonly type: string;
  readonly range: readonly [number, number];
  readonly [key: string]: unknown;
}

interface Tree extends TreeNode {
  readonly comments: readonly (TreeNode & { readonly value: string })[];
}

export function parseTree(fileName: string, text: string): Tree {
  try {
    return parsers.typescript.parse(text, { filepath: fileName } as ParserOptions) as Tree;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { start: { line: number; column: number } } };
    if (!loc) throw error;
    const problem = message.replace(/\s*\(\d+:\d+\)[^]*/, "");
    throw new UserError(`${displayName(fileName)}(${loc.start.line},${loc.start.column}): syntax error: ${problem}`);
  }
}

/** Every node of one type, outer ones first. */
export function nodesOfType(root: unknown, type: string, found: TreeNode[] = []): TreeNode[] {
  if (typeof root !== "object" || root === null) return found;
  if ((root as TreeNode).type === type) found.push(root as TreeNode);
  for (const child of Object.values(root)) nodesOfType(child, type, found);
  return found;
}
