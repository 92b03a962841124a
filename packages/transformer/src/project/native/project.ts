import path from "node:path";
import type * as ts from "typescript";
import { expandFile, mayBeAnnotated } from "../../engine/index.js";
import type { InstalledCompiler } from "../compiler.js";
import { crossFileFacts, type CrossFileFacts } from "../cross-file.js";
import { ImportGraph } from "../import-graph.js";
import { compilerPath, isFile } from "../paths.js";
import type { Expansion, Format, Project, Transpiled } from "../project.js";
import { needsProgram, transpile } from "../transpile.js";
import { UserError } from "../user-error.js";
import { readConfig, type Config } from "./config.js";
import { Inputs } from "./inputs.js";
import { readSource } from "./read-source.js";
import { inBuildOrder, referencesOf } from "./references.js";
import { startServer, type Server } from "./server.js";
import { SignedProgram } from "./signed-program.js";
import { nativeTranspiler } from "./transpiler.js";

/** "The 'files' list is empty" and "No inputs were found": a host may still bring files of its own. */
const NO_INPUTS = new Set([18002, 18003]);

interface Settings {
  readonly config: Config;
  readonly referenced: readonly Config[];
}

/** What holds for as long as one program does. */
interface Analysis {
  readonly program: SignedProgram;
  readonly expansions: Map<string, Expansion>;
  graph?: ImportGraph;
}

/** A project on TypeScript 7. The program is built when the first annotated file is asked for. */
class NativeProject implements Project {
  private started: Server | undefined;
  private inputs = new Inputs();
  private loaded: Settings | undefined;
  private analysis: Analysis | undefined;
  private isStale = false;
  /** Texts that came from a host. Each holds for as long as the file on disk stays as it was. */
  private readonly replaced = new Map<string, { readonly text: string; readonly onDisk: string | undefined }>();
  /** Files that a host asked for and that the tsconfig does not lead to. */
  private readonly extraRoots = new Set<string>();

  constructor(
    private readonly compiler: InstalledCompiler,
    readonly configFile: string,
  ) {
    try {
      this.refresh();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  fileNames(): readonly string[] {
    return this.refresh().config.fileNames;
  }

  expand(given: string, text?: string): Expansion | undefined {
    const fileName = compilerPath(given);
    const onDisk = readSource(fileName);
    const source = text ?? onDisk;
    if (source === undefined) throw new UserError(`${given} cannot be read.`);
    const known = this.replaced.get(fileName)?.text ?? this.analysis?.program.files.get(fileName)?.source;
    if (known === undefined && !mayBeAnnotated(fileName, source)) return undefined;
    if (source === onDisk) this.replaced.delete(fileName);
    else this.replaced.set(fileName, { text: source, onDisk });
    if (source !== (known ?? onDisk)) this.isStale = true;

    // A host that has seen one edit may not have seen the only one.
    const settings = this.refresh(this.isStale ? undefined : fileName);
    const { program, expansions } = this.including(fileName, settings);
    const signed = program.files.get(fileName);
    if (!signed) return undefined;
    let expansion = expansions.get(fileName);
    if (!expansion) {
      const { checker } = program.signed;
      checker.prefetch([signed]);
      const dependenciesOf = (): string[] => this.dependenciesOf(fileName);
      expansion = {
        signed,
        expanded: expandFile(signed, checker),
        // It can be as long as the program, and only a host that watches or caches asks for it.
        get dependencies() {
          return dependenciesOf();
        },
      };
      expansions.set(fileName, expansion);
    }
    return expansion;
  }

  transpile(fileName: string, text: string, format: Format): Transpiled {
    const { options, facts } = this.transpileInputs("transpile", compilerPath(fileName));
    return transpile(nativeTranspiler(this.server), options, { fileName: compilerPath(fileName), text, format, facts });
  }

  transpileKey(fileName: string): string {
    return JSON.stringify([this.compiler.version, this.transpileInputs("key", compilerPath(fileName))]);
  }

  close(): void {
    this.started?.api.close();
    this.started = this.loaded = this.analysis = undefined;
    this.replaced.clear();
    this.extraRoots.clear();
  }

  private transpileInputs(request: string, fileName: string): { options: ts.CompilerOptions; facts?: CrossFileFacts } {
    const settings = this.refresh(`${request} ${fileName}`);
    const options = settings.config.options as ts.CompilerOptions;
    if (!needsProgram(fileName, options)) return { options };
    return { options, facts: crossFileFacts(this.including(fileName, settings).program.signed.compiler, fileName) };
  }

  private dependenciesOf(fileName: string): string[] {
    const settings = this.loaded ?? this.refresh();
    const analysis = this.including(fileName, settings);
    analysis.graph ??= new ImportGraph(analysis.program.signed.compiler);
    const configFiles = [settings.config, ...settings.referenced].flatMap((each) => each.configFiles);
    return [...analysis.graph.visibleFrom(fileName), ...configFiles];
  }

  private get server(): Server {
    return (this.started ??= startServer(this.compiler, path.dirname(this.configFile)));
  }

  /** Catches up with the disk. `subject` is the file that is about to be worked on. */
  private refresh(subject?: string): Settings {
    if (this.loaded && !this.inputs.haveChanged(subject)) return this.loaded;
    this.loaded = undefined;
    this.isStale = true;
    this.inputs = new Inputs();
    for (const [name, { onDisk }] of this.replaced) if (readSource(name) !== onDisk) this.replaced.delete(name);
    const config = this.read(compilerPath(this.configFile));
    const referenced = inBuildOrder([config], (configFile) => this.read(configFile)).slice(0, -1);
    // The round of questions that this one opens must be known to the new watch too.
    this.inputs.haveChanged(subject);
    return (this.loaded = { config, referenced });
  }

  private read(configFile: string): Config {
    const { api, library } = this.server;
    const config = readConfig(api, configFile);
    const errors = config.errors.filter(({ code }) => !NO_INPUTS.has(code));
    const missing = referencesOf(config).filter((each) => !isFile(each));
    const details =
      library.sync.formatDiagnostics(errors, api) + missing.map((each) => `${each} does not exist.`).join("\n");
    if (details) throw new UserError(`${path.normalize(configFile)} cannot be used:\n${details.trimEnd()}`);
    this.inputs.addConfig(config);
    return config;
  }

  /** The current program, with this file in it. */
  private including(fileName: string, { config, referenced }: Settings): Analysis {
    if (!this.isStale && this.analysis?.program.fileNames.has(fileName)) return this.analysis;
    if (!config.fileNames.some((each) => each === fileName)) this.extraRoots.add(fileName);
    const previous = this.analysis?.program;
    const program = new SignedProgram(this.server, {
      config: { ...config, fileNames: [...config.fileNames, ...this.extraRoots] as Config["fileNames"] },
      referenced,
      replaced: this.replaced,
      inputs: this.inputs,
      previous,
    });
    previous?.dispose();
    this.isStale = false;
    return (this.analysis = { program, expansions: new Map() });
  }
}

export function openNativeProject(configFile: string, compiler: InstalledCompiler): Project {
  return new NativeProject(compiler, configFile);
}
