import { indent } from "./code.js";
import { insert, type Edit } from "./rewrite.js";
import type { Span } from "./span-map.js";

export function indentationAt(source: string, offset: number): string {
  const lineStart = source.lastIndexOf("\n", offset - 1) + 1;
  return /^[ \t]*/.exec(source.slice(lineStart, offset))?.[0] ?? "";
}

/** Adds code at the end of a body whose closing brace is at `close`, indented like its neighbours. */
export function appendToBody(source: string, close: number, code: string, anchor: Span): Edit {
  const outer = indentationAt(source, close);
  const body = indent(code, `${outer}  `);
  const lineStart = close - outer.length;
  const braceStandsAlone = source[lineStart - 1] === "\n" && source.startsWith(outer, lineStart);
  return braceStandsAlone ? insert(lineStart, `\n${body}\n`, anchor) : insert(close, `\n${body}\n${outer}`, anchor);
}

/** A span with the white space after it. */
export function withTrailingSpace(source: string, { start, end }: Span): Span {
  while (end < source.length && /\s/.test(source[end])) end++;
  return { start, end };
}
