import path from "node:path";
import type * as ts from "typescript";
import { expandFile, mayBeAnnotated, type SignedFile } from "../../engine/index.js";
import type { InstalledCompiler } from "../compiler.js";
import type { LiveProgram, Moment, Settings } from "../live-program.js";
import { isFile } from "../paths.js";
import type { Transpiler } from "../transpile.js";
import { UserError } from "../user-error.js";
import { readConfig, type Config } from "./config.js";
import { Inputs } from "./inputs.js";
import { readSource } from "./read-source.js";
import { inBuildOrder, referencesOf } from "./references.js";
import { startServer, type Server } from "./server.js";
import { SignedProgram } from "./signed-program.js";
import { SourceProgram } from "./source-program.js";
import { nativeTranspiler } from "./transpiler.js";

/** "The 'files' list is empty" and "No inputs were found": a host may still bring files of its own. */
const NO_INPUTS = new Set([18002, 18003]);

interface Loaded extends Settings {
  readonly config: Config;
  readonly referenced: readonly Config[];
}

type NativeMoment = Moment & { readonly program: SignedProgram };

function momentOf(program: SignedProgram): NativeMoment {
  return {
    program,
    get compiler() {
      return program.signed.compiler;
    },
    expand(signed) {
      program.signed.checker.prefetch([signed]);
      return expandFile(signed, program.signed.checker);
    },
    signedFiles: () => Array.from(program.files.values()),
    declarer(texts) {
      const copy = program.source.withTexts(texts);
      return (fileName) => {
        const { outputFiles, diagnostics } = copy.getDeclarationEmit([fileName]);
        return {
          outputs: Array.from(outputFiles, ([name, { text }]) => [name, text]),
          errors: diagnostics.map(({ code, pos: start, text: message }) => ({ code, start, message })),
        };
      };
    },
  };
}

/** A program of TypeScript 7. */
export class NativeProgram implements LiveProgram {
  private started: Server | undefined;
  private inputs = new Inputs();
  private loaded: Loaded | undefined;
  private current: NativeMoment | undefined;
  private isStale = false;
  /** Texts that came from a host. Each holds for as long as the file on disk stays as it was. */
  private readonly replaced = new Map<string, { readonly text: string; readonly onDisk: string | undefined }>();
  /** Files that a host asked for and that the tsconfig does not lead to. */
  private readonly extraRoots = new Set<string>();

  constructor(
    private readonly compiler: InstalledCompiler,
    private readonly configFile: string,
  ) {}

  get transpiler(): Transpiler {
    return nativeTranspiler(this.server);
  }

  get settings(): Loaded {
    return this.loaded ?? this.refresh();
  }

  sign(fileName: string, text?: string): SignedFile | undefined {
    const onDisk = readSource(fileName);
    const source = text ?? onDisk;
    if (source === undefined) throw new UserError(`${fileName} cannot be read.`);
    const known = this.replaced.get(fileName)?.text ?? this.current?.program.files.get(fileName)?.source;
    if (known === undefined && !mayBeAnnotated(fileName, source)) return undefined;
    if (source === onDisk) this.replaced.delete(fileName);
    else this.replaced.set(fileName, { text: source, onDisk });
    if (source !== (known ?? onDisk)) this.isStale = true;

    // A host that has seen one edit may not have seen the only one.
    this.refresh(this.isStale ? undefined : fileName);
    return this.including(fileName).program.files.get(fileName);
  }

  close(): void {
    this.started?.api.close();
    this.started = this.loaded = this.current = undefined;
    this.replaced.clear();
    this.extraRoots.clear();
  }

  private get server(): Server {
    return (this.started ??= startServer(this.compiler, path.dirname(this.configFile)));
  }

  refresh(subject?: string): Loaded {
    if (this.loaded && !this.inputs.haveChanged(subject)) return this.loaded;
    this.loaded = undefined;
    this.isStale = true;
    this.inputs = new Inputs();
    for (const [name, { onDisk }] of this.replaced) if (readSource(name) !== onDisk) this.replaced.delete(name);
    const config = this.read(this.configFile);
    const referenced = inBuildOrder([config], (configFile) => this.read(configFile)).slice(0, -1);
    // The round of questions that this one opens must be known to the new watch too.
    this.inputs.haveChanged(subject);
    const configFiles = [config, ...referenced].flatMap((each) => each.configFiles);
    const { fileNames, options } = config;
    return (this.loaded = { config, referenced, configFiles, fileNames, options: options as ts.CompilerOptions });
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

  including(fileName: string): NativeMoment {
    const { config, referenced } = this.settings;
    if (!this.isStale && this.current?.program.source.fileNames.has(fileName)) return this.current;
    if (!config.fileNames.some((each) => each === fileName)) this.extraRoots.add(fileName);
    const previous = this.current?.program;
    const source = new SourceProgram(this.server, {
      config: { ...config, fileNames: [...config.fileNames, ...this.extraRoots] as Config["fileNames"] },
      referenced,
      replaced: this.replaced,
      inputs: this.inputs,
    });
    const program = new SignedProgram(source, { previous });
    previous?.source.dispose();
    this.isStale = false;
    return (this.current = momentOf(program));
  }
}
