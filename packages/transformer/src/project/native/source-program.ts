import type { CreateSnapshotProgramParams, Program, Snapshot, SyntheticProjectId } from "typescript-7/sync";
import { withoutMark } from "../../adapters/native/parse.js";
import type { Texts } from "../live-program.js";
import type { Config, Options } from "./config.js";
import type { Inputs } from "./inputs.js";
import { readSource } from "./read-source.js";
import type { Server } from "./server.js";

export interface ProgramRequest {
  readonly config: Config;
  /** The referenced projects, if they are to be read from their sources, so that they need not have been built. */
  readonly referenced?: readonly Config[];
  /** Texts that take the place of what is on disk. */
  readonly replaced?: Texts;
  /** It is told of each of the program's files. */
  readonly inputs?: Inputs;
}

function layerOf(texts: Texts): { kind: "layer"; files: Record<string, string> } {
  return {
    kind: "layer",
    files: Object.fromEntries(Array.from(texts, ([name, { text }]) => [name, withoutMark(text)])),
  };
}

/** A project at one moment, as the user wrote it. It needs nothing of the engine. */
export class SourceProgram {
  readonly program: Program<SyntheticProjectId>;
  readonly config: Config;
  readonly referenced: readonly Config[] | undefined;
  /** In the program's order. */
  readonly fileNames: ReadonlySet<string>;

  private readonly snapshots: Snapshot[];
  private readonly owners = new Map<string, Config>();
  private readonly texts = new Map<string, string | undefined>();

  constructor(
    readonly server: Server,
    { config, referenced, replaced = new Map(), inputs }: ProgramRequest,
  ) {
    [this.config, this.referenced] = [config, referenced];
    for (const other of referenced ?? []) for (const name of other.fileNames) this.owners.set(name, other);
    for (const [name, { text }] of replaced) this.texts.set(name, text);
    const snapshot = server.api.createSnapshot({
      fileSystem: layerOf(replaced),
      fileNotifications: { invalidateAll: true },
      createPrograms: [this.settings()],
    });
    this.snapshots = [snapshot];
    [this.program] = snapshot.operation.createdPrograms;
    this.fileNames = new Set(this.program.getSourceFileNames());
    for (const fileName of this.fileNames) inputs?.addFile(fileName);
  }

  /** Each file is read once, so that all who ask see the same text. */
  read(fileName: string): string | undefined {
    if (!this.texts.has(fileName)) this.texts.set(fileName, readSource(fileName));
    return this.texts.get(fileName);
  }

  /** The project whose options a file is built under. */
  ownerOf(fileName: string): Config {
    return this.owners.get(fileName) ?? this.config;
  }

  /** The program that this method gave last, with other texts in some of its files, and perhaps other options. */
  withTexts(texts: Texts, options?: Options): Program {
    const snapshot = this.snapshots[this.snapshots.length - 1].update({
      fileSystem: layerOf(texts),
      reconfigurePrograms: options && [{ id: this.program.id, ...this.settings(options) }],
      ensurePrograms: true,
    });
    this.snapshots.push(snapshot);
    return snapshot.getProgram(this.program.id) as Program;
  }

  dispose(): void {
    for (const snapshot of this.snapshots) snapshot.dispose();
  }

  private settings(more?: Options): CreateSnapshotProgramParams {
    const { fileNames, options, projectReferences } = this.config;
    // Whether to emit is decided from the errors of the signed text, so the expanded text is never checked.
    const ours = { noEmitOnError: false, disableSourceOfProjectReferenceRedirect: !this.referenced };
    return { rootFiles: fileNames, compilerOptions: { ...options, ...ours, ...more }, options: { projectReferences } };
  }
}
