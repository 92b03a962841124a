import { isError, mayBeAnnotated } from "../../engine/index.js";
import type { Expansion, Format, Project, Transpiled } from "../../project/project.js";
import { errorsIn, printWarning, warningsIn } from "../../project/source-errors.js";
import type { Workspace } from "../../project/workspace.js";
import { spelledAsOnDisk } from "./file-names.js";
import { chain, mappingsOf, type SourceMap } from "./source-maps.js";

export interface Output {
  readonly code: string;
  readonly map: SourceMap;
}

/** One file on its way through a host. Its mistakes are thrown with the output, so that a host can first watch it. */
export class SourceFile {
  private readonly fileName: string;
  private readonly source: string;
  private readonly expansion: Expansion | undefined;
  private owner: Project | undefined;

  /** With `forCoverage`, the maps leave generated code out. */
  constructor(
    private readonly workspace: Workspace,
    private readonly givenName: string,
    text: string,
    private readonly forCoverage = false,
  ) {
    this.fileName = spelledAsOnDisk(givenName);
    // The compiler drops a byte-order mark as it reads, and the text would count as edited.
    this.source = text.replace(/^\uFEFF/, "");
    this.expansion = mayBeAnnotated(givenName, text) ? this.project.expand(this.fileName, this.source) : undefined;
  }

  private get project(): Project {
    return (this.owner ??= this.workspace.projectOf(this.fileName));
  }

  /** The other files that the expansion was made from. */
  get dependencies(): readonly string[] {
    return this.expansion?.dependencies ?? [];
  }

  /** The other files that `toJavaScript` reads: these, the tsconfig, and where a `const enum` comes from. */
  get dependenciesOfJavaScript(): readonly string[] {
    return this.expansion?.dependencies ?? this.project.transpileDependencies(this.fileName);
  }

  get isExpanded(): boolean {
    return this.expansion !== undefined;
  }

  get declaresClass(): boolean {
    return !!this.expansion?.signed.module.classes.length;
  }

  /** All that `toJavaScript` depends on besides the fingerprint, for a cache key. */
  get transpileKey(): string {
    return this.project.transpileKey(this.fileName);
  }

  /** Equal for two versions of a file just when they expand alike. */
  get fingerprint(): string {
    const { text, diagnostics } = this.expansion?.expanded ?? {};
    return JSON.stringify([this.source, text, diagnostics]);
  }

  get warnings(): string[] {
    return warningsIn(this.fileName, this.source, this.expansion?.expanded.diagnostics ?? []);
  }

  /** `undefined` for a file with nothing to expand. `warn` is the tool's channel for warnings, if it has one. */
  toTypeScript(warn = printWarning): Output | undefined {
    if (!this.expansion) return undefined;
    const { expanded } = this.expansion;
    for (const warning of this.warnings) warn(warning);
    const errors = expanded.diagnostics.filter(isError);
    if (errors.length > 0) throw errorsIn(this.fileName, this.source, errors);
    return this.output(expanded.text, mappingsOf(this.source, expanded, this.forCoverage));
  }

  toJavaScript(format: Format, warn = printWarning): Output {
    const transpile = (text: string): Transpiled => this.project.transpile(this.fileName, text, format);
    let expanded: Output | undefined;
    let transpiled: Transpiled;
    try {
      expanded = this.toTypeScript(warn);
      transpiled = transpile(expanded?.code ?? this.source);
    } catch (error) {
      // If the source has a syntax error, that is the one to show, and at its own position.
      if (this.expansion) transpile(this.source);
      throw error;
    }
    const { mappings } = JSON.parse(transpiled.map) as SourceMap;
    return this.output(transpiled.code, expanded ? chain(mappings, expanded.map.mappings) : mappings);
  }

  toDeclarations(): Output {
    // It throws the file's mistakes. The warnings come with the file's code.
    this.toTypeScript(() => {});
    const { code, map } = this.project.declarations(this.fileName, this.source);
    return this.output(code, (JSON.parse(map) as SourceMap).mappings);
  }

  private output(code: string, mappings: string): Output {
    return { code, map: { version: 3, sources: [this.givenName], sourcesContent: [this.source], names: [], mappings } };
  }
}
