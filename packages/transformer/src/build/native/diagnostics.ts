import type { Diagnostic } from "typescript-7/sync";
import {
  locate,
  withoutEchoes,
  type CheckedFile,
  type Rewritten,
  type SignedFile,
  type Span,
} from "../../engine/index.js";
import { lineOf, lineStarts } from "../../project/lines.js";
import { CATEGORIES } from "./reporter.js";

/** The compiler shows a longer span by its first two and its last two lines. */
const LINES_SHOWN = 4;

type TextOf = (fileName: string) => Rewritten | undefined;

/** Moves the compiler's diagnostics from rewritten text to the user's, and gives ours the same form. */
export class Relocator {
  private readonly lines = new Map<string, readonly number[]>();

  constructor(private readonly fileOf: (fileName: string) => SignedFile | undefined) {}

  /** `theirs` are the compiler's errors in the same file, at the user's positions. */
  ours(
    signed: SignedFile,
    { diagnostics }: Pick<CheckedFile, "diagnostics">,
    theirs: readonly Diagnostic[],
  ): Diagnostic[] {
    const starts = theirs.map(({ pos }) => pos);
    return withoutEchoes(diagnostics, starts).map(({ code, severity, message, span }) => ({
      fileName: signed.fileName as Diagnostic["fileName"],
      code,
      category: CATEGORIES[severity],
      text: message,
      ...this.place(signed, span),
    }));
  }

  fromSigned(found: readonly Diagnostic[]): Diagnostic[] {
    return found.flatMap((each) => this.move(each, this.fileOf, (file, span) => locate(file, span, each.code)));
  }

  /** For errors that stop a file from being emitted. One in generated text shows unless its place has one already. */
  fromExpanded(found: readonly Diagnostic[], expanded: TextOf): Diagnostic[] {
    const isOwn = ({ fileName, pos }: Diagnostic): boolean =>
      (expanded(fileName ?? "")?.map.segmentAt(pos).kind ?? "source") === "source";
    const moved = (own: boolean): Diagnostic[] =>
      found.filter((each) => isOwn(each) === own).flatMap((each) => this.move(each, expanded));
    const placeOf = ({ fileName, pos }: Diagnostic): string => `${fileName}:${pos}`;
    const own = moved(true);
    const taken = new Set(own.map(placeOf));
    return [...own, ...moved(false).filter((each) => !taken.has(placeOf(each)) && taken.add(placeOf(each)))];
  }

  private move(
    found: Diagnostic,
    texts: TextOf,
    where?: (file: SignedFile, span: Span) => Span | undefined,
  ): Diagnostic[] {
    const moved = { ...found, relatedInformation: found.relatedInformation?.flatMap((each) => this.move(each, texts)) };
    const [file, text] = [this.fileOf(found.fileName ?? ""), texts(found.fileName ?? "")];
    if (!file || !text || found.pos < 0) return [moved];
    const reported = { start: found.pos, end: found.end };
    const span = where ? where(file, reported) : text.map.spanToSource(reported);
    return span ? [{ ...moved, ...this.place(file, span) }] : [];
  }

  private place(
    { fileName, source }: SignedFile,
    { start, end }: Span,
  ): Omit<Diagnostic, "code" | "category" | "text"> {
    const starts = this.lines.get(fileName) ?? lineStarts(source);
    this.lines.set(fileName, starts);
    const [first, last] = [lineOf(starts, start), lineOf(starts, end)];
    const count = last - first + 1;
    const shown =
      count > LINES_SHOWN
        ? [first, first + 1, last - 1, last]
        : Array.from({ length: count }, (_, index) => first + index);
    return {
      pos: start,
      end,
      startPosition: { line: first, character: start - starts[first] },
      endPosition: { line: last, character: end - starts[last] },
      sourceLines: shown.map((line) => ({ line, text: source.slice(starts[line], starts[line + 1]) })),
    };
  }
}
