import type { Diagnostic } from "typescript-7/sync";
import type { CommandLine } from "./command-line.js";
import type { Config } from "../../project/native/config.js";
import { failsBuild, type Reporter } from "./reporter.js";
import type { Server } from "../../project/native/server.js";
import { Target } from "./target.js";

export interface Outcome {
  /** The errors, without the warnings. */
  readonly diagnostics: readonly Diagnostic[];
  /** tsc's: 0 without errors, 1 if errors held output back, and 2 for other errors. */
  readonly exitCode: number;
}

/** A tsconfig that only lists others. */
function isList({ fileNames, projectReferences, errors }: Config): boolean {
  return fileNames.length === 0 && !!projectReferences?.length && errors.length === 0;
}

/** The projects of one command. */
export class Solution {
  private readonly targets = new Map<string | undefined, Target>();

  constructor(
    private readonly server: Server,
    private readonly command: CommandLine,
    private readonly reporter: Reporter,
  ) {}

  hasChanged(): boolean {
    return Array.from(this.targets.values()).filter((target) => target.hasChanged()).length > 0;
  }

  async build(projects: readonly Config[]): Promise<Outcome> {
    const { command, reporter, targets } = this;
    const unused = new Map(targets);
    let diagnostics: readonly Diagnostic[] = [];
    let [skipped, emitted] = [false, false];
    const outputs: Iterable<string>[] = [];
    for (const config of projects) {
      if (command.stopOnErrors && diagnostics.length > 0) {
        skipped = true;
        break;
      }
      if (command.verbose && !isList(config))
        reporter.status(`Building project '${reporter.relative(config.configFile ?? "")}'...`);
      const target = this.targetOf(config);
      unused.delete(config.configFile);
      const result = await target.build(config, projects);
      const written = result.outputs;
      reporter.diagnostics(result.diagnostics);
      if (config.options.listEmittedFiles) reporter.lines(written.map((fileName) => `TSFILE: ${fileName}`));
      if (config.options.listFiles) reporter.lines(Array.from(target.fileNames()));
      diagnostics = diagnostics.concat(result.diagnostics.filter(failsBuild));
      skipped ||= result.skipped;
      emitted ||= written.length > 0;
      outputs.push(written);
      if (!command.options.watch) target.dispose();
    }
    for (const [configFile, target] of unused) {
      target.dispose();
      targets.delete(configFile);
    }
    for (const target of targets.values()) for (const written of outputs) target.ignore(written);
    return {
      diagnostics,
      exitCode: diagnostics.length === 0 ? 0 : skipped && !(emitted && projects.length > 1) ? 1 : 2,
    };
  }

  private targetOf({ configFile }: Config): Target {
    const target = this.targets.get(configFile) ?? new Target(this.server, this.command);
    this.targets.set(configFile, target);
    return target;
  }
}
