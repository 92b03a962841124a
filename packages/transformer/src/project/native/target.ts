import fs from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Diagnostic } from "typescript-7/sync";
import { isFile } from "../paths.js";
import { UserError } from "../user-error.js";
import { compile, type Compilation } from "./compile.js";
import type { Config } from "./config.js";
import { Inputs } from "./inputs.js";
import { inBuildOrder } from "./references.js";
import type { Server } from "./server.js";
import { SignedProgram } from "./signed-program.js";

const COULD_NOT_WRITE = 5033;

/** A file that would not change is left alone, so that nothing which watches it is woken. */
function write(fileName: string, text: string): Diagnostic[] {
  try {
    if (isFile(fileName) && fs.readFileSync(fileName, "utf8") === text) return [];
    fs.mkdirSync(path.dirname(fileName), { recursive: true });
    fs.writeFileSync(fileName, text);
    return [];
  } catch (error) {
    const reason = `Could not write file '${fileName}': ${(error as Error).message}.`;
    return [{ pos: -1, end: -1, code: COULD_NOT_WRITE, category: 1, text: reason }];
  }
}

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
    if (this.result) return this.result;
    const result = compile(this.server, program, config);
    if (result.outputs.size > 0) this.forgetBuildInfo(config);
    const failures = Array.from(result.outputs).flatMap(([fileName, text]) => write(fileName, text));
    return (this.result = { ...result, diagnostics: [...result.diagnostics, ...failures] });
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

  /** What tsc recorded of its own outputs is no longer true of ours, and would make it skip work. */
  private forgetBuildInfo({ options }: Config): void {
    const fileName = this.server.api.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true });
    if (fileName) fs.rmSync(fileName, { force: true });
  }
}
