import { isDeepStrictEqual } from "node:util";
import type * as lsp from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";
import { mayBeAnnotated, type PluginOptions } from "../../../engine/index.js";
import { DiskWatch } from "../../../project/disk-watch.js";
import { readSource } from "../../../project/native/read-source.js";
import { pluginOptionsOf } from "../../../project/plugin-entry.js";
import type { Sources } from "../analysis/questions.js";
import type { Document } from "./document.js";
import type { Signer } from "./signer.js";

export interface DocumentServices {
  readonly signer: Signer;
  notify(method: string, params: unknown): void;
  log(error: unknown): void;
}

/** The signed files at one moment, by URI. */
export interface View {
  readonly all: readonly Document[];
  get(uri: string): Document | undefined;
}

interface File {
  readonly uri: string;
  readonly fileName: string;
  /** The editor's text, while the file is open there. */
  buffer?: TextDocument;
  /** The options of its project, once that is known. */
  options?: PluginOptions;
  document?: Document;
}

const SOURCE_COPY = "untitled:attrs-ts-source/";

export function isSourceCopy(uri: string): boolean {
  return uri.startsWith(SOURCE_COPY);
}

function sourceCopyOf({ uri }: File): string {
  return SOURCE_COPY + uri.replace(/^file:\/*/, "");
}

/**
 * Decides which text the server sees for each file. The server reads a file from disk unless it is open, so every
 * annotated file is kept open there, whether or not the editor has it.
 */
export class Documents {
  private readonly files = new Map<string, File>();
  private readonly disk = new DiskWatch();
  /** What is open in the server, by URI. */
  private readonly held = new Map<string, { readonly text: string; readonly version: number }>();
  private readonly unopened = new Set<File>();
  private current: View | undefined;

  constructor(private readonly services: DocumentServices) {}

  /** It is the same object until a signed file changes. */
  get view(): View {
    if (this.current) return this.current;
    const { signer } = this.services;
    const documents = new Map<string, Document>();
    for (const [key, { document }] of this.files) if (document) documents.set(key, document);
    return (this.current = {
      all: Array.from(documents.values()),
      get: (uri) => documents.get(signer.keyOf(signer.fileNameOf(uri))),
    });
  }

  opened({ textDocument: { uri, languageId, version, text } }: lsp.DidOpenTextDocumentParams): void {
    const file = this.fileAt(uri);
    file.buffer = TextDocument.create(uri, languageId, version, text);
    this.update(file);
  }

  changed({ textDocument: { uri, version }, contentChanges }: lsp.DidChangeTextDocumentParams): void {
    const file = this.fileAt(uri);
    if (file.buffer) TextDocument.update(file.buffer, contentChanges, version);
    this.update(file);
  }

  closed({ textDocument: { uri } }: lsp.DidCloseTextDocumentParams): void {
    const file = this.fileAt(uri);
    file.buffer = undefined;
    this.hold(sourceCopyOf(file), undefined, file);
    this.update(file);
  }

  get openFileNames(): string[] {
    return Array.from(this.files.values()).flatMap(({ buffer, fileName }) => (buffer ? [fileName] : []));
  }

  /** The annotated files of the server's projects that it does not hold yet. */
  get backlog(): string[] {
    return Array.from(this.unopened, ({ fileName }) => fileName);
  }

  /** Catches up with the disk and with the files of the server's projects. New annotated files join the backlog. */
  follow(projects: readonly Sources[]): void {
    const due = new Set(this.disk.changes().map((fileName) => this.fileNamed(fileName)));
    for (const { fileNames, options } of projects) {
      for (const fileName of fileNames) {
        const file = this.fileNamed(fileName);
        if (!isDeepStrictEqual(file.options, options)) due.add(file);
        file.options = options;
        this.disk.add(fileName);
      }
    }
    for (const file of due) {
      if (this.held.has(file.uri)) this.update(file);
      else if (mayBeAnnotated(file.fileName, readSource(file.fileName) ?? "")) this.unopened.add(file);
    }
  }

  /** Takes files off the backlog, and gives the server their signed text. */
  open(fileNames: readonly string[]): void {
    const files = fileNames.map((fileName) => this.fileNamed(fileName)).filter((file) => this.unopened.has(file));
    for (const file of files) this.sign(file);
    // The server rebuilds a program at each file that is opened with new text, but applies many changes together.
    for (const file of files) this.hold(file.uri, file.document?.source.getText(), file);
    for (const file of files) this.send(file);
  }

  /** Opens a signed file's source in the server too, outside every project, and gives its URI there. */
  sourceCopy(document: Document): string {
    const file = this.fileAt(document.uri);
    this.hold(sourceCopyOf(file), document.source.getText(), file);
    return sourceCopyOf(file);
  }

  private fileAt(uri: string): File {
    return this.fileNamed(this.services.signer.fileNameOf(uri), uri);
  }

  private fileNamed(fileName: string, uri?: string): File {
    const { signer } = this.services;
    let file = this.files.get(signer.keyOf(fileName));
    if (!file) this.files.set(signer.keyOf(fileName), (file = { fileName, uri: uri ?? signer.uriOf(fileName) }));
    return file;
  }

  private update(file: File): void {
    this.sign(file);
    this.send(file);
  }

  private sign(file: File): void {
    const { uri, fileName, buffer, options, document: before } = file;
    this.unopened.delete(file);
    const source = buffer?.getText() ?? (options && readSource(fileName));
    try {
      file.document = source
        ? this.services.signer.sign(uri, source, options ?? pluginOptionsOf(undefined), !!buffer)
        : undefined;
    } catch (error) {
      // The text may be half typed. The rest of the editor goes on working.
      file.document = undefined;
      this.services.log(error);
    }
    const identityOf = (document: Document | undefined): unknown =>
      document && [document.source.getText(), document.offsets.signed.options, document.syntaxErrors];
    if (isDeepStrictEqual(identityOf(before), identityOf(file.document))) file.document = before;
    else this.current = undefined;
  }

  private send(file: File): void {
    this.hold(file.uri, file.document?.signed.getText() ?? file.buffer?.getText(), file);
  }

  /** Makes the server hold `text` under `uri`, or let go of it. */
  private hold(uri: string, text: string | undefined, { buffer, fileName }: File): void {
    const { notify } = this.services;
    const before = this.held.get(uri);
    if (before?.text === text) return;
    if (text === undefined) {
      this.held.delete(uri);
      return notify("textDocument/didClose", { textDocument: { uri } });
    }
    const version = (before?.version ?? 0) + 1;
    this.held.set(uri, { text, version });
    const languageId = buffer?.languageId ?? (fileName.endsWith("x") ? "typescriptreact" : "typescript");
    if (before) notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [{ text }] });
    else notify("textDocument/didOpen", { textDocument: { uri, languageId, version, text } });
  }
}
