import type * as ts from "typescript";
import { mentionAt, type FieldMention } from "../../editor/keys.js";
import { SigningHost } from "./text/signing-host.js";
import { documentOf, type SignedSnapshot } from "./text/snapshot.js";

/** The methods of the language service that one group of requests replaces. */
export type Feature = (editor: Editor) => Partial<ts.LanguageService>;

/** The service's names for the kinds of class member. */
export const MEMBER_KINDS = ["property", "method", "getter", "setter"];

/** What the features of one project share. In a file that is not signed, every translation changes nothing. */
export class Editor {
  /** Takes and gives positions in the signed text. */
  readonly service: ts.LanguageService;
  readonly host: SigningHost;
  private readonly logger: ts.server.Logger;

  constructor(
    readonly ts: typeof import("typescript"),
    info: ts.server.PluginCreateInfo,
  ) {
    this.service = info.languageService;
    this.logger = info.project.projectService.logger;
    this.host = new SigningHost(ts, info, (fileName, work) => this.attempt(fileName, work));
  }

  get program(): ts.Program {
    return this.service.getProgram() as ts.Program;
  }

  document(fileName: string): SignedSnapshot | undefined {
    return documentOf(this.service.getProgram()?.getSourceFile(fileName));
  }

  mentionAt({ fileName, textSpan }: ts.DocumentSpan): FieldMention | undefined {
    return mentionAt(this.document(fileName), textSpan.start);
  }

  /** Answers a request as if these files had no annotated class. */
  unsigned<Result>(fileNames: readonly string[], work: () => Result): Result {
    return this.host.suspend(
      fileNames,
      fileNames.some((fileName) => this.document(fileName)),
      work,
    );
  }

  /** Runs the engine on text that may be half typed. If it fails, the rest of the editor goes on working. */
  attempt<Result>(fileName: string, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof this.ts.OperationCanceledException) throw error;
      const report = error instanceof Error ? error.stack : String(error);
      this.logger.msg(`attrs-ts failed on ${fileName}: ${report}`, this.ts.server.Msg.Err);
      return undefined;
    }
  }

  /** Asks the service about a caret in the source. There is no answer inside a pinned region, which signing removes. */
  at<Result>(fileName: string, caret: number, ask: (position: number) => Result): Result | undefined {
    const document = this.document(fileName);
    const position = document ? document.caretToSigned(caret) : caret;
    return position === undefined ? undefined : ask(position);
  }

  rangeToSigned(fileName: string, range: ts.TextRange): ts.TextRange {
    return this.document(fileName)?.rangeToSigned(range) ?? range;
  }

  spanToSigned(fileName: string, { start, length }: ts.TextSpan): ts.TextSpan {
    const { pos, end } = this.rangeToSigned(fileName, { pos: start, end: start + length });
    return { start: pos, length: end - pos };
  }

  spanToSource(fileName: string, span: ts.TextSpan): ts.TextSpan {
    return this.document(fileName)?.spanToSource(span) ?? span;
  }

  /** Whether the user wrote this text, here or where it was copied from. */
  isWritten({ fileName, textSpan }: ts.DocumentSpan): boolean {
    return this.document(fileName)?.isWritten(textSpan) ?? true;
  }

  /** A place in generated text becomes the field or the class that it was generated for. */
  placeToSource<Place extends ts.DocumentSpan>(place: Place): Place {
    const document = this.document(place.fileName);
    if (!document) return place;
    const textSpan = document.spanToSource(place.textSpan);
    const contextSpan = document.isWritten(place.textSpan)
      ? place.contextSpan && document.spanToSource(place.contextSpan)
      : document.declarationNamedAt(textSpan.start);
    return { ...place, textSpan, contextSpan };
  }

  /** The places that the user wrote, each once. */
  writtenPlaces<Place extends ts.DocumentSpan>(places: readonly Place[]): Place[] {
    return distinct(places.filter((place) => this.isWritten(place)).map((place) => this.placeToSource(place)));
  }
}

export function placeId({ fileName, textSpan }: ts.DocumentSpan): string {
  return `${textSpan.start}:${fileName}`;
}

export function distinct<Place extends ts.DocumentSpan>(places: readonly Place[], seen = new Set<string>()): Place[] {
  return places.filter((place) => !seen.has(placeId(place)) && seen.add(placeId(place)));
}
