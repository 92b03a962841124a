import type * as ts from "typescript";
import type { Segment, SignedFile } from "../../../engine/index.js";
import type { FieldSpec } from "../../../engine/parse/spec.js";
import { fromTextSpan, toTextSpan } from "./spans.js";

const WORD = /[\p{ID_Continue}$"']/u;

/** One version of an annotated file. It is the snapshot that the program reads, so it cannot be out of step with it. */
export class SignedDocument implements ts.IScriptSnapshot {
  readonly fields: readonly FieldSpec[];
  /** The user's text where it stood, in order. */
  private readonly kept: readonly Segment[];

  constructor(
    readonly signed: SignedFile,
    readonly original: ts.SourceFile,
  ) {
    this.fields = signed.module.classes.flatMap((spec) => spec.fields);
    this.kept = signed.map.segments.filter(({ kind }) => kind === "source");
  }

  getText(start: number, end: number): string {
    return this.signed.text.slice(start, end);
  }

  getLength(): number {
    return this.signed.text.length;
  }

  /** Parsing by increments would take apart a tree that another project, with other defaults, may still hold. */
  getChangeRange(): undefined {
    return undefined;
  }

  /** Where text was inserted at the caret, it stays with the word that follows it, or else with what came before. */
  caretToSigned(caret: number): number | undefined {
    const touching = this.kept.filter(({ source }) => source.start <= caret && caret <= source.end);
    const segment = touching.at(WORD.test(this.signed.source.charAt(caret)) ? -1 : 0);
    return segment && segment.generated.start + caret - segment.source.start;
  }

  /** A range shrinks to the text that signing kept. */
  rangeToSigned({ pos, end }: ts.TextRange): ts.TextRange {
    const caret = pos === end ? this.caretToSigned(pos) : undefined;
    if (caret !== undefined) return { pos: caret, end: caret };
    const first = this.kept.find(({ source }) => source.end > pos);
    const last = this.kept.findLast(({ source }) => source.start < end);
    const from = first ? first.generated.start + Math.max(pos - first.source.start, 0) : this.getLength();
    const to = last ? last.generated.end - Math.max(last.source.end - end, 0) : 0;
    return { pos: from, end: Math.max(from, to) };
  }

  /** The source of a span that is, with no gap, the user's text where it stood. */
  exactSpan(span: ts.TextSpan): ts.TextSpan | undefined {
    const { start, end } = fromTextSpan(span);
    const segment = this.kept.find(({ generated }) => generated.start <= start && end <= generated.end);
    return segment && { start: segment.source.start + start - segment.generated.start, length: span.length };
  }

  /** All the user's text that a span covers, without the generated text at its ends or in it. */
  coveredSpan(span: ts.TextSpan): ts.TextSpan | undefined {
    const { start, end } = fromTextSpan(span);
    const covered = this.kept.filter(({ generated }) => generated.start < end && start < generated.end);
    if (covered.length === 0) return undefined;
    const [first, last] = [covered[0], covered[covered.length - 1]];
    return toTextSpan({
      start: first.source.start + Math.max(start - first.generated.start, 0),
      end: last.source.end - Math.max(last.generated.end - end, 0),
    });
  }

  spanToSource(span: ts.TextSpan): ts.TextSpan {
    return (
      this.exactSpan(span) ?? this.coveredSpan(span) ?? toTextSpan(this.signed.map.spanToSource(fromTextSpan(span)))
    );
  }

  isWritten({ start }: ts.TextSpan): boolean {
    const { kind } = this.signed.map.segmentAt(start);
    return kind === "source" || kind === "copy";
  }

  /** Where in the source the generated text at this position was inserted. */
  insertionPoint(position: number): number {
    return this.kept.findLast(({ generated }) => generated.end <= position)?.source.end ?? 0;
  }

  /** The whole field or class whose name starts at a position in the source. */
  declarationNamedAt(start: number): ts.TextSpan | undefined {
    const named = [...this.fields, ...this.signed.module.classes].find(({ nameSpan }) => nameSpan.start === start);
    return named && toTextSpan(named.span);
  }
}

export function documentOf(file: object | undefined): SignedDocument | undefined {
  const snapshot = (file as { scriptSnapshot?: unknown } | undefined)?.scriptSnapshot;
  return snapshot instanceof SignedDocument ? snapshot : undefined;
}
