import { isDeepStrictEqual } from "node:util";
import { UserError } from "../../project/user-error.js";
import { compile, type Compilation } from "./compile.js";
import type { Config } from "../../project/native/config.js";
import { Inputs } from "../../project/native/inputs.js";
import { inBuildOrder } from "../../project/native/references.js";
import type { Server } from "../../project/native/server.js";
import { SignedProgram } from "../../project/native/signed-program.js";

/** One project of a build, and what it was last built from. */
export class Target {
  private config: Config | undefined;
  private program: SignedProgram | undefined;
  private inputs: Inputs | undefined;
  private result: Compilation | undefined;

  constructor(
    private readonly server: Server,
    private readonly watched: boolean,
  ) {}

  /** Whether a file has changed since the project was loaded. If so, the next build reads it again. */
  hasChanged(): boolean {
    if (this.inputs?.haveChanged()) this.config = this.inputs = undefined;
    return !this.config;
  }

  /** `projects` holds those that it references, which must have been built unless nothing is emitted. */
  private load(config: Config, projects: readonly Config[]): SignedProgram {
    if (this.program && !this.hasChanged() && isDeepStrictEqual(config, this.config)) return this.program;
    const find = (configFile: string): Config => {
      const found = projects.find((each) => each.configFile === configFile);
      if (!found) throw new UserError(`${configFile} appeared during the build.`);
      return found;
    };
    const referenced = config.options.noEmit ? inBuildOrder([config], find).slice(0, -1) : undefined;
    const inputs = this.watched ? new Inputs() : undefined;
    for (const each of [config, ...(referenced ?? [])]) inputs?.addConfig(each);
    const previous = this.program;
    this.program = new SignedProgram(this.server, { config, referenced, inputs, previous });
    previous?.dispose();
    [this.config, this.inputs, this.result] = [config, inputs, undefined];
    return this.program;
  }

  /** Compiles the project and writes its outputs, unless that has been done since it last changed. */
  build(config: Config, projects: readonly Config[]): Compilation {
    const program = this.load(config, projects);
    return (this.result ??= compile(this.server, program, config));
  }

  fileNames(): Iterable<string> {
    return this.program?.fileNames ?? [];
  }

  ignore(outputs: Iterable<string>): void {
    for (const fileName of outputs) this.inputs?.addOutput(fileName);
  }

  dispose(): void {
    this.program?.dispose();
    this.program = undefined;
  }
}
