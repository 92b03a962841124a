import type * as ts from "typescript";
import type { Span } from "../engine/index.js";

export function toTextSpan({ start, end }: Span): ts.TextSpan {
  return { start, length: end - start };
}

export function fromTextSpan({ start, length }: ts.TextSpan): Span {
  return { start, end: start + length };
}

/** The innermost node that holds the character at `position`. */
export function nodeAt(node: ts.Node, position: number): ts.Node {
  const child = node.forEachChild((each) => (each.pos <= position && position < each.end ? each : undefined));
  return child ? nodeAt(child, position) : node;
}
