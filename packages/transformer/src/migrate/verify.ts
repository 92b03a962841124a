// Compiles the project as attrs-ts would, so that no migration is written which breaks the build.
import { type Project, type SourceFile, ts } from "ts-morph";
import { createClassicChecker } from "../adapters/classic/checker.js";
import {
  checkFile,
  isError,
  locate,
  mayBeAnnotated,
  type PluginOptions,
  type SignedFile,
  signFile,
} from "../engine/index.js";

export interface CompileError {
  readonly fileName: string;
  readonly offset: number;
  readonly code: number;
  readonly message: string;
}

// ts-morph brings its own copy of the compiler, whose types are the same but for their identity.
const compiler = ts as unknown as Parameters<typeof createClassicChecker>[0];

export function sign(file: ts.SourceFile, plugin: PluginOptions): SignedFile | undefined {
  return signFile(compiler, file as never, plugin);
}

export class Verifier {
  private readonly parsed = new Map<string, { text: string; file: ts.SourceFile; signed: SignedFile | undefined }>();
  private readonly found = new Map<string, CompileError[]>();
  private checked: ReadonlyMap<string, string> = new Map();
  private unchanged: ((fileName: string) => CompileError[]) | undefined;

  constructor(
    private readonly project: Project,
    private readonly plugin: PluginOptions,
  ) {}

  private parse(fileName: string, text: string, version: ts.ScriptTarget | ts.CreateSourceFileOptions): ts.SourceFile {
    const known = this.parsed.get(fileName);
    if (known?.text === text) return known.file;
    const written = ts.createSourceFile(fileName, text, version, true);
    const signed = mayBeAnnotated(fileName, text) ? sign(written, this.plugin) : undefined;
    const file = signed ? ts.createSourceFile(fileName, signed.text, version, true) : written;
    this.parsed.set(fileName, { text, file, signed });
    return file;
  }

  /** The files that have other texts than at the last check, and all that import them, however indirectly. */
  private affectedBy(texts: ReadonlyMap<string, string>): Set<string> {
    const names = [...texts.keys(), ...this.checked.keys()].filter(
      (name) => texts.get(name) !== this.checked.get(name),
    );
    const files = new Set(names.map((name) => this.project.getSourceFileOrThrow(name)));
    const isGlobal = (file: SourceFile): boolean =>
      !ts.isExternalModule(file.compilerNode) || /\bdeclare (global|module)\b/.test(file.getFullText());
    for (const file of files) for (const user of file.getReferencingSourceFiles()) files.add(user);
    const all = [...files].some(isGlobal) ? this.project.getSourceFiles() : [...files];
    return new Set(all.map((file) => file.getFilePath()));
  }

  /** The errors of the files that `texts` can affect, with those texts in place. */
  errors(texts: ReadonlyMap<string, string>): CompileError[] {
    const errorsIn = this.compile(texts);
    for (const fileName of this.affectedBy(texts)) this.found.set(fileName, errorsIn(fileName));
    this.checked = texts;
    return [...this.found.values()].flat();
  }

  /** The errors that a file has as it is. */
  existing(fileName: string): CompileError[] {
    this.unchanged ??= this.compile(new Map());
    return this.unchanged(fileName);
  }

  private compile(texts: ReadonlyMap<string, string>): (fileName: string) => CompileError[] {
    const { project } = this;
    const original = project.getProgram().compilerObject;
    const { fileExists, readFile, directoryExists, realpath, getDirectories } = project.getModuleResolutionHost();
    const libraries = original.getSourceFiles().filter((file) => original.isSourceFileDefaultLibrary(file));
    const libraryFolder = libraries[0]?.fileName.replace(/\/[^/]+$/, "") ?? "";
    const options = project.getCompilerOptions();
    const host: ts.CompilerHost = {
      fileExists,
      readFile,
      directoryExists,
      realpath,
      getDirectories,
      getSourceFile: (fileName, version) => {
        const known = original.getSourceFile(fileName);
        if (known?.isDeclarationFile) return known;
        const text = texts.get(fileName) ?? known?.text ?? (fileExists(fileName) ? readFile(fileName) : undefined);
        return text === undefined ? undefined : this.parse(fileName, text, version);
      },
      getDefaultLibLocation: () => libraryFolder,
      getDefaultLibFileName: () => `${libraryFolder}/${ts.getDefaultLibFileName(options)}`,
      getCurrentDirectory: () => original.getCurrentDirectory(),
      getCanonicalFileName: (fileName) => fileName,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => "\n",
      writeFile: () => undefined,
    };
    const program = ts.createProgram({ rootNames: original.getRootFileNames(), options, host });
    const checker = createClassicChecker(compiler, program as never);

    const parsed = new Map(this.parsed);
    return (fileName) => {
      const file = program.getSourceFile(fileName);
      if (!file || file.isDeclarationFile) return [];
      const signed = parsed.get(fileName)?.signed;
      const own = signed ? checkFile(signed, checker).diagnostics.filter(isError) : [];
      const found = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
      return [
        ...own.map(({ span, code, message }) => ({ fileName, offset: span.start, code, message })),
        ...found.flatMap(({ start = 0, length = 0, code, messageText }) => {
          const offset = signed ? locate(signed, { start, end: start + length }, code)?.start : start;
          const message = ts.flattenDiagnosticMessageText(messageText, "\n");
          return offset === undefined ? [] : [{ fileName, offset, code, message }];
        }),
      ];
    };
  }
}
