import type * as ts from "typescript";
import { locate, type SignedFile, type Span } from "../../../engine/index.js";
import type { Stage } from "./stage.js";

function spanOf({ start = 0, length = 0 }: ts.DiagnosticRelatedInformation): Span {
  return { start, end: start + length };
}

export function placeAt<Found>(found: Found, file: ts.SourceFile | undefined, { start, end }: Span): Found {
  return { ...found, file, start, length: end - start };
}

/** Moves the compiler's diagnostics from a stage's text to the user's. */
export class Relocator {
  constructor(
    private readonly source: ts.Program,
    private readonly signed: ReadonlyMap<string, SignedFile>,
  ) {}

  /** For type errors. Those in generated text are not the user's, and are left out. */
  owned(stage: Stage, diagnostics: readonly ts.Diagnostic[]): ts.Diagnostic[] {
    return diagnostics.flatMap((found) => {
      const signed = found.file && this.signed.get(found.file.fileName);
      return signed && !locate(signed, spanOf(found), found.code) ? [] : this.move(stage, found);
    });
  }

  /** For errors that stop a file from being emitted. One in generated text shows unless its place has one already. */
  all(stage: Stage, diagnostics: readonly ts.Diagnostic[]): ts.Diagnostic[] {
    const isOwn = (found: ts.Diagnostic): boolean =>
      (this.mapOf(stage, found)?.segmentAt(spanOf(found).start).kind ?? "source") === "source";
    const placeOf = ({ file, start }: ts.Diagnostic): string => `${file?.fileName}:${start}`;
    const result = diagnostics.filter(isOwn).map((found) => this.move(stage, found));
    const taken = new Set(result.map(placeOf));
    for (const found of diagnostics.filter((each) => !isOwn(each))) {
      const moved = this.move(stage, found);
      if (!taken.has(placeOf(moved))) result.push(moved);
      taken.add(placeOf(moved));
    }
    return result;
  }

  /** `undefined` for a diagnostic that is in the user's text already. */
  private mapOf(stage: Stage, { file, start }: ts.DiagnosticRelatedInformation): SignedFile["map"] | undefined {
    if (!file || start === undefined || file === this.source.getSourceFile(file.fileName)) return undefined;
    return stage.texts.get(file.fileName)?.map;
  }

  private move(stage: Stage, diagnostic: ts.Diagnostic): ts.Diagnostic {
    const moveOne = <Found extends ts.DiagnosticRelatedInformation>(found: Found): Found => {
      const span = this.mapOf(stage, found)?.spanToSource(spanOf(found));
      return span && found.file ? placeAt(found, this.source.getSourceFile(found.file.fileName), span) : found;
    };
    return { ...moveOne(diagnostic), relatedInformation: diagnostic.relatedInformation?.map(moveOne) };
  }
}
