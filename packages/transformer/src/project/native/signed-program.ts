import { isDeepStrictEqual } from "node:util";
import type * as ts from "typescript";
import type { Program, Snapshot } from "typescript-7/sync";
import { createNativeChecker, type NativeChecker } from "../../adapters/native/checker.js";
import { createNativeCompiler } from "../../adapters/native/compiler.js";
import { withoutMark, withParsed } from "../../adapters/native/parse.js";
import type { Compiler } from "../../adapters/shared/compiler.js";
import { isSourceFile } from "../../engine/file-kinds.js";
import { mayHaveDiagnostics, signFile, type SignedFile } from "../../engine/index.js";
import type { Texts } from "../live-program.js";
import type { Config } from "./config.js";
import type { Inputs } from "./inputs.js";
import { nativeModules } from "./open-module.js";
import { readSource } from "./read-source.js";
import type { Server } from "./server.js";

export interface ProgramRequest {
  readonly config: Config;
  /** The referenced projects, if they are to be read from their sources, so that they need not have been built. */
  readonly referenced?: readonly Config[];
  /** Texts that take the place of what is on disk. */
  readonly replaced?: Texts;
  /** It is told of each file that is read. */
  readonly inputs?: Inputs;
  /** An earlier program, whose signed files serve again if they have not changed. */
  readonly previous?: SignedProgram;
}

function layerOf(texts: Texts): { kind: "layer"; files: Record<string, string> } {
  return {
    kind: "layer",
    files: Object.fromEntries(Array.from(texts, ([name, { text }]) => [name, withoutMark(text)])),
  };
}

/** A project at one moment: as the user wrote it, and with the signed text of its annotated files. */
export class SignedProgram {
  readonly original: Program;
  readonly fileNames: ReadonlySet<string>;
  readonly files = new Map<string, SignedFile>();

  private readonly snapshots: Snapshot[];
  private readonly owners = new Map<string, Config>();
  private made: { program: Program; compiler: Compiler; checker: NativeChecker } | undefined;

  constructor(
    private readonly server: Server,
    { config, referenced, replaced = new Map(), inputs, previous }: ProgramRequest,
  ) {
    for (const other of referenced ?? []) for (const name of other.fileNames) this.owners.set(name, other);
    // Whether to emit is decided from the errors of the signed text, so the expanded text is never checked.
    const options = { ...config.options, noEmitOnError: false, disableSourceOfProjectReferenceRedirect: !referenced };
    const snapshot = server.api.createSnapshot({
      fileSystem: layerOf(replaced),
      fileNotifications: { invalidateAll: true },
      createPrograms: [
        {
          rootFiles: config.fileNames,
          compilerOptions: options,
          options: { projectReferences: config.projectReferences },
        },
      ],
    });
    this.snapshots = [snapshot];
    [this.original] = snapshot.operation.createdPrograms;
    this.fileNames = new Set(this.original.getSourceFileNames());

    // A file with a syntax error is left as it is, so that the compiler reports it and its `define` throws.
    const broken = new Set<string | undefined>(this.original.getSyntacticDiagnostics().map(({ fileName }) => fileName));
    for (const fileName of this.fileNames) {
      inputs?.addFile(fileName);
      const source = isSourceFile(fileName) ? (replaced.get(fileName)?.text ?? readSource(fileName)) : undefined;
      if (source === undefined || broken.has(fileName) || !mayHaveDiagnostics(fileName, source)) continue;
      const owner = this.owners.get(fileName) ?? config;
      const known = previous?.files.get(fileName);
      const isCurrent = known?.source === source && isDeepStrictEqual(known.options, owner.plugin);
      const signed = isCurrent ? known : this.sign(fileName, source, owner);
      if (signed) this.files.set(fileName, signed);
    }
  }

  get signed(): { readonly program: Program; readonly compiler: Compiler; readonly checker: NativeChecker } {
    if (!this.made) {
      const program = this.withTexts(this.files);
      const isOfAnotherProject = (fileName: string): boolean => this.owners.has(fileName);
      const compiler = createNativeCompiler({ ...this.server, program, isOfAnotherProject });
      this.made = { program, compiler, checker: createNativeChecker(compiler) };
    }
    return this.made;
  }

  /** The annotated files that are this project's to check and to emit. */
  ownFiles(): SignedFile[] {
    return Array.from(this.files.values()).filter(({ fileName }) => !this.owners.has(fileName));
  }

  /** The same program with other texts in some of its files. */
  withTexts(texts: Texts): Program {
    const snapshot = this.snapshots[this.snapshots.length - 1].update({
      fileSystem: layerOf(texts),
      ensurePrograms: true,
    });
    this.snapshots.push(snapshot);
    return snapshot.getProgram(this.original.id) as Program;
  }

  dispose(): void {
    for (const snapshot of this.snapshots) snapshot.dispose();
  }

  private sign(fileName: string, source: string, { plugin, options }: Config): SignedFile | undefined {
    const { api, library } = this.server;
    const open = nativeModules(this.server, options);
    const sign = (file: ts.SourceFile): SignedFile | undefined => signFile(library.ts, file, plugin, open);
    // The program's tree costs half of a new one. Its text differs for a byte-order mark, or a file saved just now.
    const held = this.original.getSourceFile(fileName) as unknown as ts.SourceFile;
    return held.text === source && held.fileName === fileName ? sign(held) : withParsed(api, fileName, source, sign);
  }
}
