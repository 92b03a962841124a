import { isDeepStrictEqual } from "node:util";
import type * as ts from "typescript";
import type { Program } from "typescript-7/sync";
import { createNativeChecker, type NativeChecker } from "../../adapters/native/checker.js";
import { createNativeCompiler } from "../../adapters/native/compiler.js";
import { withParsed } from "../../adapters/native/parse.js";
import type { Compiler } from "../../adapters/shared/compiler.js";
import { isSourceFile } from "../../engine/file-kinds.js";
import { mayHaveDiagnostics, signFile, type SignedFile } from "../../engine/index.js";
import type { Texts } from "../live-program.js";
import { nativeModules } from "./open-module.js";
import type { SourceProgram } from "./source-program.js";

export interface SigningRequest {
  /** The files to sign now. By default, all. */
  readonly fileNames?: Iterable<string>;
  /** The signed text of other files, as an earlier build has made it. */
  readonly known?: Texts;
  /** An earlier program, whose signed files serve again if they have not changed. */
  readonly previous?: SignedProgram;
}

/** A project at one moment, with the signed text of its annotated files. */
export class SignedProgram {
  /** The files that were signed now. */
  readonly files = new Map<string, SignedFile>();

  private readonly known: Texts;
  private readonly signedLater = new Map<string, SignedFile | undefined>();
  private made: { program: Program; compiler: Compiler; checker: NativeChecker } | undefined;

  constructor(
    readonly source: SourceProgram,
    { fileNames = source.fileNames, known = new Map(), previous }: SigningRequest,
  ) {
    this.known = known;
    // A file with a syntax error is left as it is, so that the compiler reports it and its `define` throws.
    const broken = new Set<string | undefined>(source.program.getSyntacticDiagnostics().map((each) => each.fileName));
    for (const fileName of fileNames) {
      const signed = broken.has(fileName) ? undefined : this.sign(fileName, previous?.files.get(fileName));
      if (signed) this.files.set(fileName, signed);
    }
  }

  get signed(): { readonly program: Program; readonly compiler: Compiler; readonly checker: NativeChecker } {
    if (!this.made) {
      const { source } = this;
      const program = source.withTexts(new Map([...this.known, ...this.files]));
      const isOfAnotherProject = (fileName: string): boolean => source.ownerOf(fileName) !== source.config;
      const compiler = createNativeCompiler({ ...source.server, program, isOfAnotherProject });
      this.made = { program, compiler, checker: createNativeChecker(compiler) };
    }
    return this.made;
  }

  /** Those of `files` that are this project's to check and to emit. */
  ownFiles(): SignedFile[] {
    return Array.from(this.files.values()).filter(
      ({ fileName }) => this.source.ownerOf(fileName) === this.source.config,
    );
  }

  /** Any signed file of the program. One of which only the text is known is signed again, for its positions. */
  fileOf(fileName: string): SignedFile | undefined {
    if (!this.known.has(fileName)) return this.files.get(fileName);
    if (!this.signedLater.has(fileName)) this.signedLater.set(fileName, this.sign(fileName, undefined));
    return this.signedLater.get(fileName);
  }

  private sign(fileName: string, before: SignedFile | undefined): SignedFile | undefined {
    const { server, program } = this.source;
    const text = isSourceFile(fileName) ? this.source.read(fileName) : undefined;
    if (text === undefined || !mayHaveDiagnostics(fileName, text)) return undefined;
    const { plugin, options } = this.source.ownerOf(fileName);
    if (before?.source === text && isDeepStrictEqual(before.options, plugin)) return before;

    const open = nativeModules(server, options);
    const sign = (file: ts.SourceFile): SignedFile | undefined => signFile(server.library.ts, file, plugin, open);
    // The program's tree costs half of a new one. Its text differs for a byte-order mark, or a file saved just now.
    const held = program.getSourceFile(fileName) as unknown as ts.SourceFile;
    return held.text === text && held.fileName === fileName ? sign(held) : withParsed(server.api, fileName, text, sign);
  }
}
