import { withParsed } from "../../../adapters/native/parse.js";
import { SignedDocument } from "../../../editor/document.js";
import { signAroundSyntaxErrors } from "../../../editor/half-typed.js";
import { mayHaveDiagnostics, signFile, type PluginOptions } from "../../../engine/index.js";
import { nativeModules } from "../../../project/native/open-module.js";
import type { Server } from "../../../project/native/server.js";
import { Document, type SyntaxProblem } from "./document.js";

/** Signs files, with a process of the compiler that only parses. The language server may be busy for seconds. */
export class Signer {
  constructor(private readonly server: Server) {
    // The first question starts the session, which is when the compiler says whether the case of a name matters.
    server.api.parseCommandLine([]);
  }

  fileNameOf(uri: string): string {
    return this.server.library.sync.documentURIToFileName(uri);
  }

  uriOf(fileName: string): string {
    return this.server.library.sync.fileNameToDocumentURI(fileName);
  }

  /** The same for every spelling of a file's name. */
  keyOf(fileName: string): string {
    return this.server.api.getCanonicalFileName(fileName);
  }

  /** A file that is open in the editor may be half typed, and may deserve a warning even if it has no annotated class. */
  sign(uri: string, source: string, options: PluginOptions, isOpen: boolean): Document | undefined {
    const { api, library } = this.server;
    const fileName = this.fileNameOf(uri);
    if (!uri.startsWith("file:") || !mayHaveDiagnostics(fileName, source)) return undefined;
    return withParsed(api, fileName, source, (tree) => {
      // A re-export behind `paths` is not found without the project's options, and gets a warning.
      const signed = signFile(library.ts, tree, options, nativeModules(this.server, {}));
      if (!signed || (!isOpen && signed.module.classes.length === 0)) return undefined;
      const errors = isOpen ? this.syntaxErrors(fileName, source) : [];
      const mended = signAroundSyntaxErrors(library.ts, { tree, errors: errors.map(({ span }) => span.start) }, signed);
      return new Document(uri, new SignedDocument(mended, library.ts, tree), errors);
    });
  }

  /** A tree does not carry its errors, and transpiling is the cheapest question that gives them. */
  private syntaxErrors(fileName: string, source: string): SyntaxProblem[] {
    const { diagnostics = [] } = this.server.api.transpileModule(source, { fileName, reportDiagnostics: true });
    return diagnostics
      .filter((each) => each.fileName)
      .map(({ code, text: message, pos: start, end }) => ({ code, message, span: { start, end } }));
  }
}
