import { countLeading } from "./search.js";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * - `source`: the user's text, where it stood.
 * - `copy`: the user's text, repeated or moved into generated code.
 * - `key`: generated text that names a field, such as its key in the options type. `source` is the field's name.
 * - `stand-in`: generated text that the user answers for, such as an inferred annotation. Its errors are theirs.
 * - `generated`: any other generated text. `source` is the class or the field that it was written for.
 */
export type SegmentKind = "source" | "copy" | "key" | "stand-in" | "generated";

export interface Segment {
  readonly kind: SegmentKind;
  readonly generated: Span;
  readonly source: Span;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

function isVerbatim({ kind }: Segment): boolean {
  return kind === "source" || kind === "copy";
}

/** Relates offsets in rewritten text to offsets in the source. The segments cover the rewritten text, in order. */
export class SpanMap {
  /** The `source` segments, which are in the source's order too. */
  private unmoved: readonly Segment[] | undefined;

  constructor(readonly segments: readonly Segment[]) {}

  segmentAt(generatedOffset: number): Segment {
    const started = countLeading(this.segments, ({ generated }) => generated.start <= generatedOffset);
    return this.segments[Math.max(started - 1, 0)];
  }

  /** The same character for the user's text; the start of what it stands for otherwise. */
  toSource(generatedOffset: number): number {
    const segment = this.segmentAt(generatedOffset);
    return segment.source.start + (isVerbatim(segment) ? generatedOffset - segment.generated.start : 0);
  }

  spanToSource({ start, end }: Span): Span {
    const first = this.segmentAt(start);
    if (!isVerbatim(first)) return first.source;
    const sourceStart = this.toSource(start);
    if (end <= first.generated.end) return { start: sourceStart, end: sourceStart + end - start };
    const last = this.segmentAt(end - 1);
    const sourceEnd = isVerbatim(last) ? this.toSource(end - 1) + 1 : last.source.end;
    return { start: sourceStart, end: sourceEnd > sourceStart ? sourceEnd : first.source.end };
  }

  /** Where a character of the source stands now, or `undefined` if it was removed. */
  toGenerated(sourceOffset: number): number | undefined {
    const holds = ({ source }: Segment): boolean => source.start <= sourceOffset && sourceOffset < source.end;
    this.unmoved ??= this.segments.filter(({ kind }) => kind === "source");
    const nearest = this.unmoved.at(countLeading(this.unmoved, ({ source }) => source.end <= sourceOffset));
    const segment =
      nearest && holds(nearest) ? nearest : this.segments.find((each) => each.kind === "copy" && holds(each));
    return segment && segment.generated.start + sourceOffset - segment.source.start;
  }
}
