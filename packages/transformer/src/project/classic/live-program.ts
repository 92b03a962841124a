import { isDeepStrictEqual } from "node:util";
import type * as ts from "typescript";
import { createClassicCompiler } from "../../adapters/classic/compiler.js";
import { classicModules } from "../../adapters/classic/open-module.js";
import { createChecker } from "../../adapters/shared/checker.js";
import { expandFile, mayBeAnnotated, signFile, type SignedFile } from "../../engine/index.js";
import { DiskWatch } from "../disk-watch.js";
import type { LiveProgram, Moment, Settings } from "../live-program.js";
import { pluginOptionsOf } from "../plugin-entry.js";
import type { Transpiler } from "../transpile.js";
import { UserError } from "../user-error.js";
import { readConfig, type Config } from "./config.js";
import { classicDeclarer } from "./declarations.js";
import { classicTranspiler } from "./transpiler.js";

type TypeScript = typeof ts;

interface ProgramFile {
  readonly source: string;
  /** Whether `source` came from a host, and differs from the disk. */
  readonly replaced: boolean;
  readonly signed: SignedFile | undefined;
  parsed?: ts.SourceFile;
}

/** A program of TypeScript 5.9 or 6. Only what has changed is read and parsed again. */
export class ClassicProgram implements LiveProgram {
  private disk = new DiskWatch();
  private readonly files = new Map<string, ProgramFile>();
  /** Files that a host asked for and that the tsconfig does not lead to. */
  private readonly extraRoots = new Set<string>();
  private directories = new Set<string>();
  private loaded: Config | undefined;
  private configIsStale = true;
  private current: (Moment & { readonly program: ts.Program }) | undefined;
  /** The last program, while its imports still resolve as they did. */
  private reusable: ts.Program | undefined;

  constructor(
    private readonly ts: TypeScript,
    private readonly configFile: string,
  ) {}

  get transpiler(): Transpiler {
    return classicTranspiler(this.ts);
  }

  get settings(): Settings {
    const { parsed, texts } = this.config;
    return { fileNames: parsed.fileNames, options: parsed.options, configFiles: Array.from(texts.keys()) };
  }

  private get config(): Config {
    if (this.loaded && !this.configIsStale) return this.loaded;
    const [before, now] = [this.loaded, readConfig(this.ts, this.configFile, (name) => this.disk.add(name))];
    const names = ({ parsed, referenced }: Config): string[] =>
      [parsed, ...referenced.values()].flatMap(({ fileNames }) => fileNames);
    if (before && !isDeepStrictEqual(before.texts, now.texts)) this.files.clear();
    if (!before || this.files.size === 0 || !isDeepStrictEqual(names(before), names(now))) this.startOver();
    this.directories = new Set(now.directories);
    for (const directory of this.directories) this.disk.add(directory);
    this.configIsStale = false;
    return (this.loaded = now);
  }

  refresh(subject?: string): Settings {
    for (const name of this.disk.changes(subject)) {
      if (this.directories.has(name) || this.loaded?.texts.has(name)) this.configIsStale = true;
      else if (this.files.delete(name) && this.ts.sys.fileExists(name)) this.current = undefined;
      else this.startOver();
    }
    return this.settings;
  }

  sign(fileName: string, text?: string): SignedFile | undefined {
    this.refresh(fileName);
    let known = this.files.get(fileName);
    if (known && (text === undefined ? known.replaced : text !== known.source)) {
      // The host has seen an edit, which may not be the only one.
      this.refresh();
      this.files.delete(fileName);
      this.current = known = undefined;
    }
    const file = known ?? this.read(fileName, text);
    if (!file) throw new UserError(`${fileName} cannot be read.`);
    return file.signed;
  }

  including(fileName: string): Moment {
    if (this.current?.program.getSourceFile(fileName)) return this.current;
    if (!this.config.parsed.fileNames.includes(fileName)) this.extraRoots.add(fileName);
    const { fileNames, options, projectReferences } = this.config.parsed;
    const program = (this.reusable = this.ts.createProgram({
      rootNames: [...fileNames, ...this.extraRoots],
      options,
      projectReferences,
      oldProgram: this.reusable,
      host: this.createHost(),
    }));
    const compiler = createClassicCompiler(this.ts, program);
    const checker = createChecker(compiler);
    this.current = {
      program,
      compiler,
      expand: (signed) => expandFile(signed, checker),
      signedFiles: () => program.getSourceFiles().flatMap((file) => this.files.get(file.fileName)?.signed ?? []),
      declarer: (texts) => classicDeclarer(this.ts, program, this.createHost(), texts),
    };
    return this.current;
  }

  close(): void {
    this.startOver();
    this.disk = new DiskWatch();
    this.loaded = undefined;
    this.files.clear();
    this.extraRoots.clear();
  }

  private startOver(): void {
    this.current = this.reusable = undefined;
  }

  private read(fileName: string, text?: string): ProgramFile | undefined {
    this.disk.add(fileName);
    const onDisk = this.ts.sys.readFile(fileName);
    const source = text ?? onDisk;
    if (source === undefined) return undefined;
    const file = { source, replaced: source !== onDisk, signed: this.signSource(fileName, source) };
    this.files.set(fileName, file);
    return file;
  }

  private signSource(fileName: string, source: string): SignedFile | undefined {
    if (!mayBeAnnotated(fileName, source)) return undefined;
    const { parsed, referenced } = this.config;
    const owner = Array.from(referenced.values()).find(({ fileNames }) => fileNames.includes(fileName)) ?? parsed;
    const syntax = this.ts.createSourceFile(fileName, source, this.ts.ScriptTarget.Latest, true);
    return signFile(this.ts, syntax, pluginOptionsOf(owner.options.plugins), classicModules(this.ts, owner.options));
  }

  private createHost(): ts.CompilerHost {
    const { ts, disk } = this;
    const { parsed, referenced } = this.config;
    const base = ts.createCompilerHost(parsed.options);
    // What was looked for and not found matters too: an import may resolve once it is there.
    const watchingMisses = (exists: (name: string) => boolean) => (name: string) => {
      if (exists(name)) return true;
      disk.add(name);
      return false;
    };
    const host: ts.CompilerHost = {
      ...base,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      fileExists: watchingMisses(ts.sys.fileExists),
      directoryExists: watchingMisses(ts.sys.directoryExists),
      readFile(name) {
        disk.add(name);
        return base.readFile(name);
      },
      getParsedCommandLine: (name) => referenced.get(name),
      getSourceFile: (name, version) => {
        const file = this.files.get(name) ?? this.read(name);
        if (!file) return undefined;
        const format = typeof version === "object" ? version.impliedNodeFormat : undefined;
        if (!file.parsed || file.parsed.impliedNodeFormat !== format)
          file.parsed = ts.createSourceFile(name, file.signed?.text ?? file.source, version);
        return file.parsed;
      },
    };
    // As in the editor, a referenced project is read from its sources, so it need not have been built.
    return Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
  }
}
