import type * as ts from "typescript";
import type * as lsp from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { SignedDocument } from "../../../editor/document.js";
import { GENERATED_MEMBERS, type Diagnostic } from "../../../engine/index.js";

export type SyntaxProblem = Pick<Diagnostic, "code" | "message" | "span">;

function spanIn(text: TextDocument, range: lsp.Range): ts.TextSpan {
  const start = text.offsetAt(range.start);
  return { start, length: text.offsetAt(range.end) - start };
}

function rangeIn(text: TextDocument, { start, length }: ts.TextSpan): lsp.Range {
  return { start: text.positionAt(start), end: text.positionAt(start + length) };
}

/** One version of an annotated file, in the protocol's lines and columns. */
export class Document {
  readonly source: TextDocument;
  readonly signed: TextDocument;

  constructor(
    readonly uri: string,
    /** The same translations, in offsets. */
    readonly offsets: SignedDocument,
    readonly syntaxErrors: readonly SyntaxProblem[],
  ) {
    this.source = TextDocument.create(uri, "typescript", 0, offsets.signed.source);
    this.signed = TextDocument.create(uri, "typescript", 0, offsets.signed.text);
  }

  signedSpan(range: lsp.Range): ts.TextSpan {
    return spanIn(this.signed, range);
  }

  sourceRange(span: ts.TextSpan): lsp.Range {
    return rangeIn(this.source, span);
  }

  caretToSigned(caret: lsp.Position): lsp.Position | undefined {
    const offset = this.offsets.caretToSigned(this.source.offsetAt(caret));
    return offset === undefined ? undefined : this.signed.positionAt(offset);
  }

  rangeToSigned(range: lsp.Range): lsp.Range {
    const { start, length } = spanIn(this.source, range);
    const { pos, end } = this.offsets.rangeToSigned({ pos: start, end: start + length });
    return rangeIn(this.signed, { start: pos, length: end - pos });
  }

  rangeToSource(range: lsp.Range): lsp.Range {
    return this.sourceRange(this.offsets.spanToSource(this.signedSpan(range)));
  }

  exactRange(range: lsp.Range): lsp.Range | undefined {
    const span = this.offsets.exactSpan(this.signedSpan(range));
    return span && this.sourceRange(span);
  }

  /** Whether generated text declares a method here, as opposed to repeating the name of a class or a type. */
  declaresGeneratedMember(range: lsp.Range): boolean {
    return !this.isWritten(range) && GENERATED_MEMBERS.some((name) => name === this.signed.getText(range));
  }

  isWritten(range: lsp.Range): boolean {
    return this.offsets.isWritten(this.signedSpan(range));
  }
}
