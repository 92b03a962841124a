import { readMarks } from "./code.js";
import { countLeading } from "./search.js";
import { SpanMap, type SegmentKind, type Span } from "./span-map.js";

/** Replaces a span of the source with code. `anchor` is what the code was written for. */
export interface Edit {
  readonly span: Span;
  readonly code: string;
  readonly anchor: Span;
}

export interface Rewritten {
  readonly text: string;
  readonly map: SpanMap;
}

export function insert(at: number, code: string, anchor: Span): Edit {
  return { span: { start: at, end: at }, code, anchor };
}

export function replace(span: Span, code: string, anchor = span): Edit {
  return { span, code, anchor };
}

export function remove(span: Span): Edit {
  return replace(span, "");
}

/** Applies edits. One that lies inside a replaced span takes effect wherever that text is copied to. */
export function rewrite(source: string, edits: readonly Edit[]): Rewritten {
  const sorted = edits.toSorted((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);
  const newline = source.includes("\r\n") ? "\r\n" : "\n";
  const map = new SpanMap();
  const parts: string[] = [];

  function append(kind: SegmentKind, part: string, from: Span): void {
    if (!part) return;
    map.add(kind, part.length, from);
    parts.push(part);
  }

  function appendCode({ code, anchor }: Edit): void {
    readMarks(code, anchor, (kind, part, from) => {
      if (kind === "copy") appendSource(kind, from);
      else append(kind, newline === "\n" ? part : part.replaceAll("\n", newline), from);
    });
  }

  function appendSource(kind: "source" | "copy", range: Span): void {
    let done = range.start;
    const first = countLeading(sorted, ({ span }) => span.start < range.start);
    for (let index = first; index < sorted.length && sorted[index].span.start <= range.end; index++) {
      const { start, end } = sorted[index].span;
      // An insertion at the edge of a copy belongs to the text around the original.
      const atEdge = kind === "copy" && start === end && (start === range.start || start === range.end);
      if (start < done || end > range.end || atEdge) continue;
      append(kind, source.slice(done, start), { start: done, end: start });
      appendCode(sorted[index]);
      done = end;
    }
    append(kind, source.slice(done, range.end), { start: done, end: range.end });
  }

  appendSource("source", { start: 0, end: source.length });
  return { text: parts.join(""), map };
}
