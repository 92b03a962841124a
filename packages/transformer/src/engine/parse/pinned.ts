import type { Span } from "../text/span-map.js";

/** The comments around the region that `pin` writes. Users store them, so they never change. */
export const PIN_START = "// #region attrs-ts";
export const PIN_END = "// #endregion attrs-ts";

const REGION = /^[ \t]*\/\/ #region attrs-ts\b[^]*?\/\/ #endregion attrs-ts\b.*(\r?\n)?/gm;

/** The pinned region of a class body, in whole lines. One inside a member belongs to a nested class. */
export function findPinned(source: string, body: Span, members: readonly Span[]): Span | undefined {
  for (const { 0: text, index } of source.slice(body.start, body.end).matchAll(REGION)) {
    const start = body.start + index;
    if (!members.some((member) => member.start < start && start < member.end))
      return { start, end: start + text.length };
  }
  return undefined;
}
