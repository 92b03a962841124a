import fs from "node:fs";
import { isDeepStrictEqual } from "node:util";
import type { Config } from "../../project/native/config.js";
import { Inputs } from "../../project/native/inputs.js";
import { inBuildOrder } from "../../project/native/references.js";
import type { Server } from "../../project/native/server.js";
import { SourceProgram } from "../../project/native/source-program.js";
import { isFile } from "../../project/paths.js";
import { UserError } from "../../project/user-error.js";
import type { CommandLine } from "./command-line.js";
import type { Compilation } from "./compile.js";
import { rebuild } from "./incremental/rebuild.js";
import { readRecord, recordText, type BuildRecord } from "./incremental/record.js";
import { write } from "./write.js";

/** One project of a build, and what it was last built from. */
export class Target {
  private config: Config | undefined;
  private source: SourceProgram | undefined;
  private inputs: Inputs | undefined;
  private result: Compilation | undefined;
  private record: BuildRecord | undefined;

  constructor(
    private readonly server: Server,
    private readonly command: CommandLine,
  ) {}

  /** Whether a file has changed since the project was loaded. If so, the next build reads it again. */
  hasChanged(): boolean {
    if (this.inputs?.haveChanged()) this.config = this.inputs = undefined;
    return !this.config;
  }

  /** Compiles the project and writes its outputs, unless that has been done since it last changed. */
  async build(config: Config, projects: readonly Config[]): Promise<Compilation> {
    const source = this.load(config, projects);
    return (this.result ??= await this.compile(source, projects.length === 1));
  }

  fileNames(): Iterable<string> {
    return this.source?.fileNames ?? [];
  }

  ignore(outputs: Iterable<string>): void {
    for (const fileName of outputs) this.inputs?.addOutput(fileName);
  }

  dispose(): void {
    this.source?.dispose();
    this.source = this.record = undefined;
  }

  /** `projects` holds those that it references, which must have been built unless nothing is emitted. */
  private load(config: Config, projects: readonly Config[]): SourceProgram {
    if (this.source && !this.hasChanged() && isDeepStrictEqual(config, this.config)) return this.source;
    const find = (configFile: string): Config => {
      const found = projects.find((each) => each.configFile === configFile);
      if (!found) throw new UserError(`${configFile} appeared during the build.`);
      return found;
    };
    const referenced = config.options.noEmit ? inBuildOrder([config], find).slice(0, -1) : undefined;
    const inputs = this.command.options.watch ? new Inputs() : undefined;
    for (const each of [config, ...(referenced ?? [])]) inputs?.addConfig(each);
    const previous = this.source;
    this.source = new SourceProgram(this.server, { config, referenced, inputs });
    previous?.dispose();
    [this.config, this.inputs, this.result] = [config, inputs, undefined];
    return this.source;
  }

  private async compile(source: SourceProgram, isAlone: boolean): Promise<Compilation> {
    const { options, fileNames } = source.config;
    const { buildMode, force } = this.command;
    const recordFile = this.server.api.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true });
    // `check` reads referenced projects from their sources, so what it finds there is of no use to a build.
    const isIncremental = (options.incremental || options.composite || buildMode) && (!options.noEmit || isAlone);
    const keptIn = isIncremental && fileNames.length > 0 ? recordFile : undefined;
    const before = (this.record ??= keptIn && !force ? readRecord(keptIn) : undefined);
    const { record, ...result } =
      keptIn || this.command.options.watch
        ? await rebuild(source, before)
        : { ...(await import("./compile.js")).compile(source), record: undefined };
    this.record = record;

    if (keptIn && record) {
      if (record === before) return result;
      const failures = write(keptIn, recordText(keptIn, record));
      return { ...result, diagnostics: [...result.diagnostics, ...failures], outputs: [...result.outputs, keptIn] };
    }
    // What tsc recorded of its own outputs is no longer true of ours, and would make it skip work.
    if (recordFile && result.outputs.length > 0 && isFile(recordFile)) fs.rmSync(recordFile);
    return result;
  }
}
