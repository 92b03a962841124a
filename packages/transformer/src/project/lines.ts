import { countLeading } from "../engine/text/search.js";

/** The offset at which each line starts, by the compiler's idea of a line. */
export function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n|[\n\r\u2028\u2029]/g), ({ 0: end, index }) => index + end.length)];
}

export function lineOf(starts: readonly number[], offset: number): number {
  return Math.max(countLeading(starts, (start) => start <= offset) - 1, 0);
}

/** The line and column of an offset, both counted from 1. */
export function positionOf(text: string, offset: number): { line: number; column: number } {
  const starts = lineStarts(text);
  const index = lineOf(starts, offset);
  return { line: index + 1, column: offset - starts[index] + 1 };
}
