import * as lsp from "vscode-languageserver-protocol/node";
import type { Analyst } from "./analysis/analyst.js";
import type { Document } from "./text/document.js";
import { isSourceCopy, type Documents, type DocumentServices, type View } from "./text/documents.js";

export interface Services extends DocumentServices {
  request<Result>(method: string, params: unknown, token: lsp.CancellationToken): Promise<Result>;
  readonly analyst: Analyst;
  /** Has the editor ask for errors again. */
  refreshDiagnostics(): void;
}

/** The handlers of one group of requests, by method. */
export type Feature = Record<string, (exchange: Exchange, params: never) => unknown>;

/** One request of the editor. In a file that is not signed, every translation changes nothing. */
export class Exchange {
  /** The signed files as they were when the request came. */
  readonly view: View;

  constructor(
    readonly services: Services,
    readonly documents: Documents,
    private readonly method: string,
    private readonly token: lsp.CancellationToken,
  ) {
    this.view = documents.view;
  }

  document(uri: string | undefined): Document | undefined {
    return uri === undefined ? undefined : this.view.get(uri);
  }

  /** Asks the server, about the signed text. After an edit, the positions of this exchange no longer fit that text. */
  async ask<Result>(params: unknown, method = this.method): Promise<Result | null> {
    if (this.view !== this.documents.view)
      throw new lsp.ResponseError(lsp.LSPErrorCodes.ContentModified, "The file changed during the request.");
    return this.services.request<Result | null>(method, params, this.token);
  }

  /** `undefined` inside a pinned region, which signing removes. */
  caretToSigned<Params extends lsp.TextDocumentPositionParams>(params: Params): Params | undefined {
    const document = this.document(params.textDocument.uri);
    const position = document ? document.caretToSigned(params.position) : params.position;
    return position && { ...params, position };
  }

  /** Asks about a caret in the source. */
  async askAt<Result>(params: lsp.TextDocumentPositionParams): Promise<Result | null> {
    const signed = this.caretToSigned(params);
    return signed ? this.ask(signed) : null;
  }

  rangeToSigned(uri: string, range: lsp.Range): lsp.Range {
    return this.document(uri)?.rangeToSigned(range) ?? range;
  }

  /** A range in generated text becomes the field or the class that it was generated for. */
  rangeToSource(uri: string, range: lsp.Range): lsp.Range {
    return this.document(uri)?.rangeToSource(range) ?? range;
  }

  /** The source of a range that is, with no gap, the user's text where it stood. */
  exactRange(uri: string, range: lsp.Range): lsp.Range | undefined {
    const document = this.document(uri);
    return document ? document.exactRange(range) : range;
  }

  locationToSource({ uri, range }: lsp.Location): lsp.Location {
    return { uri, range: this.rangeToSource(uri, range) };
  }

  /** Whether the user wrote this text, here or where it was copied from. */
  isWritten({ uri, range }: lsp.Location): boolean {
    return !isSourceCopy(uri) && (this.document(uri)?.isWritten(range) ?? true);
  }

  /** The places that the user wrote, each once. */
  writtenPlaces<Place extends lsp.Location>(places: readonly Place[]): Place[] {
    const written = places.filter((place) => this.isWritten(place));
    return distinct(written.map((place) => ({ ...place, ...this.locationToSource(place) })));
  }
}

export function distinct<Place extends lsp.Location>(places: readonly Place[]): Place[] {
  const seen = new Set<string>();
  const idOf = ({ uri, range: { start } }: Place): string => `${start.line}:${start.character}:${uri}`;
  return places.filter((place) => !seen.has(idOf(place)) && seen.add(idOf(place)));
}
