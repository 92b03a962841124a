import type * as ts from "typescript";
import type { Segment, SignedFile, Syntax } from "../engine/index.js";
import type { FieldSpec } from "../engine/parse/spec.js";
import { fromTextSpan, nodeAt, toTextSpan } from "./spans.js";

const WORD = /[\p{ID_Continue}$"']/u;

/** The text between the quotes of a field's `alias` option. */
function findAlias(syntax: Syntax, tree: ts.SourceFile, field: FieldSpec): ts.TextSpan | undefined {
  const name = field.optionSpans.alias;
  const option = name && nodeAt(tree, name.start).parent;
  if (!option || !syntax.isPropertyAssignment(option)) return undefined;
  const literal = nodeAt(option.initializer, option.initializer.getStart());
  const isText = syntax.isStringLiteral(literal) || syntax.isNoSubstitutionTemplateLiteral(literal);
  return isText ? { start: literal.getStart() + 1, length: literal.end - literal.getStart() - 2 } : undefined;
}

/** One version of an annotated file. It translates offsets between the source and the signed text. */
export class SignedDocument {
  readonly fields: readonly FieldSpec[];
  /** The user's text where it stood, in order. */
  private readonly kept: readonly Segment[];
  private readonly aliases: ReadonlyMap<FieldSpec, ts.TextSpan | undefined>;

  /** `tree` is the source's. It is not kept, because TypeScript 7 only lends its trees. */
  constructor(
    readonly signed: SignedFile,
    syntax: Syntax,
    tree: ts.SourceFile,
  ) {
    this.fields = signed.module.classes.flatMap((spec) => spec.fields);
    this.kept = signed.map.segments.filter(({ kind }) => kind === "source");
    this.aliases = new Map(this.fields.map((field) => [field, findAlias(syntax, tree, field)]));
  }

  /** The text between the quotes of the field's `alias` option, in the source. */
  aliasOf(field: FieldSpec): ts.TextSpan | undefined {
    return this.aliases.get(field);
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
    const from = first ? first.generated.start + Math.max(pos - first.source.start, 0) : this.signed.text.length;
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
