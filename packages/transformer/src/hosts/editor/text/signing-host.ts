import type * as ts from "typescript";
import { classicModules } from "../../../adapters/classic/open-module.js";
import { mayHaveDiagnostics, signFile, type PluginOptions } from "../../../engine/index.js";
import { signAroundSyntaxErrors } from "../../../editor/half-typed.js";
import { isOurEntry } from "../../../project/plugin-entry.js";
import { ProjectOptions } from "./options.js";
import { documentOf, SignedSnapshot } from "./snapshot.js";

// Members that the server has on 5.9 and 6, and leaves out of its declarations.
type Project = ts.server.Project & { markAsDirty(): void };
type ProjectService = ts.server.ProjectService & { getSourceFileLike(...args: unknown[]): object | undefined };

type Attempt = <Result>(fileName: string, work: () => Result) => Result | undefined;

interface Signing {
  /** The options that the file was signed under, as text. */
  readonly options: string;
  readonly document: SignedSnapshot | undefined;
}

const adjusted = new WeakSet<ProjectService>();

/** The server counts lines in whichever tree of a file it has at hand, and must count them in the source. */
function countLinesInSource(server: ProjectService): void {
  if (adjusted.has(server)) return;
  adjusted.add(server);
  const find = server.getSourceFileLike.bind(server);
  server.getSourceFileLike = (...args) => {
    const file = find(...args);
    return documentOf(file)?.original ?? file;
  };
}

/** Makes a project hand the signed text of its annotated files to the language service. */
export class SigningHost {
  /** The project as it was: a host that gives the source. */
  readonly source: ts.LanguageServiceHost;
  private readonly project: Project;
  private readonly options: ProjectOptions;
  private readonly signings = new WeakMap<ts.IScriptSnapshot, Signing | "plain">();
  private suspended: ReadonlySet<string> = new Set();

  constructor(
    private readonly typescript: typeof ts,
    private readonly info: ts.server.PluginCreateInfo,
    private readonly attempt: Attempt,
  ) {
    const project = (this.project = info.project as Project);
    this.options = new ProjectOptions(typescript, project);
    const snapshotOf = project.getScriptSnapshot.bind(project);
    const versionOf = project.getScriptVersion.bind(project);
    this.source = Object.assign(Object.create(project) as ts.LanguageServiceHost, {
      getScriptSnapshot: snapshotOf,
      getScriptVersion: versionOf,
    });

    project.getScriptSnapshot = (fileName) => {
      const snapshot = snapshotOf(fileName);
      return this.sign(fileName, snapshot)?.document ?? snapshot;
    };
    // Projects share parsed files by version, so the version must tell the texts apart.
    project.getScriptVersion = (fileName) => {
      const version = versionOf(fileName);
      const signing = this.sign(fileName, project.projectService.getScriptInfo(fileName)?.getSnapshot());
      return signing?.document ? `${version} signed with ${signing.options}` : version;
    };
    countLinesInSource(project.projectService as ProjectService);
  }

  /** Unlike asking the program, this does not bring the project up to date. */
  signs(fileName: string): boolean {
    return this.project.getScriptSnapshot(fileName) instanceof SignedSnapshot;
  }

  /** Leaves files unsigned during `work`. `rebuild` says whether the program holds one of them signed. */
  suspend<Result>(fileNames: readonly string[], rebuild: boolean, work: () => Result): Result {
    const before = this.suspended;
    const switchTo = (files: ReadonlySet<string>): void => {
      this.suspended = files;
      if (rebuild) this.project.markAsDirty();
    };
    switchTo(new Set([...before, ...fileNames.map((fileName) => this.canonical(fileName))]));
    try {
      return work();
    } finally {
      switchTo(before);
    }
  }

  private canonical(fileName: string): string {
    return this.project.projectService.toCanonicalFileName(fileName);
  }

  /** The server never unloads a plugin, not even when its entry is removed. */
  private isListed(): boolean {
    const { name, global } = this.info.config as ts.PluginImport & { global?: boolean };
    const entries = (this.project.getCompilerOptions().plugins ?? []) as (ts.PluginImport | null)[];
    return !!global || entries.some((entry) => entry?.name === name || isOurEntry(entry));
  }

  private sign(fileName: string, snapshot: ts.IScriptSnapshot | undefined): Signing | undefined {
    const known = snapshot && this.signings.get(snapshot);
    if (!snapshot || known === "plain") return undefined;
    if (this.suspended.has(this.canonical(fileName)) || !this.isListed()) return undefined;
    const read = (): string => snapshot.getText(0, snapshot.getLength());
    if (!known && (/\.d\.[cm]?ts$/.test(fileName) || !mayHaveDiagnostics(fileName, read()))) {
      this.signings.set(snapshot, "plain");
      return undefined;
    }

    const options = this.options.of(fileName);
    const optionsText = JSON.stringify(options);
    if (known?.options === optionsText) return known;
    const document = this.attempt(fileName, () => this.createDocument(fileName, read(), options));
    const signing = { options: optionsText, document };
    this.signings.set(snapshot, signing);
    return signing;
  }

  private createDocument(fileName: string, text: string, options: PluginOptions): SignedSnapshot | undefined {
    const { typescript } = this;
    const original = typescript.createSourceFile(fileName, text, typescript.ScriptTarget.Latest, true);
    const open = classicModules(typescript, this.project.getCompilerOptions());
    const signed = signFile(typescript, original, options, open);
    const { parseDiagnostics } = original as ts.SourceFile & { parseDiagnostics: readonly ts.DiagnosticWithLocation[] };
    const parsed = { tree: original, errors: parseDiagnostics.map(({ start }) => start) };
    return signed && new SignedSnapshot(signAroundSyntaxErrors(typescript, parsed, signed), typescript, original);
  }
}
