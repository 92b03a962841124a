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

function isVerbatim(kind: SegmentKind): boolean {
  return kind === "source" || kind === "copy";
}

/** Relates offsets in rewritten text to offsets in the source. The segments cover the rewritten text, in order. */
export class SpanMap {
  // A class has hundreds of segments and a build seldom looks at them, so they are kept as plain numbers.
  private readonly kinds: SegmentKind[] = [];
  private readonly generatedStarts = [0];
  private readonly sourceStarts: number[] = [];
  private readonly sourceEnds: number[] = [];
  /** The indexes of the `source` segments, which are in the source's order too. */
  private readonly unmoved: number[] = [];
  private listed: readonly Segment[] | undefined;

  /** Notes the next piece of the rewritten text. */
  add(kind: SegmentKind, length: number, source: Span): void {
    const index = this.kinds.push(kind) - 1;
    this.generatedStarts.push(this.generatedStarts[index] + length);
    this.sourceStarts.push(source.start);
    this.sourceEnds.push(source.end);
    if (kind === "source") this.unmoved.push(index);
    this.listed = undefined;
  }

  get segments(): readonly Segment[] {
    return (this.listed ??= this.kinds.map((kind, index) => ({
      kind,
      generated: { start: this.generatedStarts[index], end: this.generatedStarts[index + 1] },
      source: { start: this.sourceStarts[index], end: this.sourceEnds[index] },
    })));
  }

  segmentAt(generatedOffset: number): Segment {
    return this.segments[this.indexAt(generatedOffset)];
  }

  /** The same character for the user's text; the start of what it stands for otherwise. */
  toSource(generatedOffset: number): number {
    const index = this.indexAt(generatedOffset);
    const within = isVerbatim(this.kinds[index]) ? generatedOffset - this.generatedStarts[index] : 0;
    return this.sourceStarts[index] + within;
  }

  spanToSource({ start, end }: Span): Span {
    const first = this.segmentAt(start);
    if (!isVerbatim(first.kind)) return first.source;
    const sourceStart = this.toSource(start);
    if (end <= first.generated.end) return { start: sourceStart, end: sourceStart + end - start };
    const last = this.segmentAt(end - 1);
    const sourceEnd = isVerbatim(last.kind) ? this.toSource(end - 1) + 1 : last.source.end;
    return { start: sourceStart, end: sourceEnd > sourceStart ? sourceEnd : first.source.end };
  }

  /** Where a character of the source stands now, or `undefined` if it was removed. */
  toGenerated(sourceOffset: number): number | undefined {
    const { kinds, generatedStarts, sourceStarts, sourceEnds, unmoved } = this;
    const holds = (index: number): boolean => sourceStarts[index] <= sourceOffset && sourceOffset < sourceEnds[index];
    const nearest = unmoved.at(countLeading(unmoved, (index) => sourceEnds[index] <= sourceOffset));
    const found =
      nearest !== undefined && holds(nearest)
        ? nearest
        : kinds.findIndex((kind, index) => kind === "copy" && holds(index));
    return found < 0 ? undefined : generatedStarts[found] + sourceOffset - sourceStarts[found];
  }

  /** An offset outside the text belongs to the nearest segment. */
  private indexAt(generatedOffset: number): number {
    const started = countLeading(this.generatedStarts, (start) => start <= generatedOffset);
    return Math.min(Math.max(started, 1), this.kinds.length) - 1;
  }
}
