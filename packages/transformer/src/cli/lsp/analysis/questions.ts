import path from "node:path";
import type * as ts from "typescript";
import type { API, Project, Snapshot } from "typescript-7/sync";
import { createNativeChecker } from "../../../adapters/native/checker.js";
import { createNativeCompiler } from "../../../adapters/native/compiler.js";
import type { Library } from "../../../adapters/native/library.js";
import type { Compiler } from "../../../adapters/shared/compiler.js";
import { helperKey } from "../../../editor/printed.js";
import { isSourceFile } from "../../../engine/file-kinds.js";
import { checkFile, type Diagnostic, type PluginOptions } from "../../../engine/index.js";
import { walk } from "../../../engine/parse/syntax.js";
import { ImportGraph } from "../../../project/import-graph.js";
import { pluginsOf, readChain } from "../../../project/native/extends-chain.js";
import { isFile } from "../../../project/paths.js";
import { pluginOptionsOf } from "../../../project/plugin-entry.js";
import { Signer } from "../text/signer.js";

/** Source files, with the options that their project gives the plugin. */
export interface Sources {
  readonly fileNames: readonly string[];
  readonly options: PluginOptions;
}

export interface CheckRequest {
  readonly uri: string;
  readonly source: string;
  readonly options: PluginOptions;
}

function optionsOf({ configFileName }: Project): PluginOptions {
  return pluginOptionsOf(configFileName && isFile(configFileName) ? pluginsOf(readChain(configFileName)) : undefined);
}

/** What the proxy asks about the language server's programs. It runs in the worker. */
export class Questions {
  private readonly signer: Signer;

  constructor(
    private readonly library: Library,
    private readonly api: API<true>,
  ) {
    this.signer = new Signer({ library, api: api as unknown as API });
  }

  /** The source files of every loaded project. A file belongs to a project whose tsconfig lists it, if there is one. */
  sources(): Sources[] {
    return this.withSnapshot((snapshot) => {
      const projects = snapshot.getProjects().toSorted((a, b) => Number(!a.configFileName) - Number(!b.configFileName));
      const taken = new Set<string>();
      const take = (project: Project, names: readonly string[]): Sources => ({
        fileNames: names.filter(
          (name) => isSourceFile(name) && path.isAbsolute(name) && !taken.has(name) && taken.add(name),
        ),
        options: optionsOf(project),
      });
      return [
        ...projects.filter((each) => each.configFileName).map((each) => take(each, each.program.getRootFileNames())),
        ...projects.map((each) => take(each, each.program.getSourceFileNames())),
      ];
    });
  }

  /** All that these files import, directly or not. */
  importedBy(fileNames: readonly string[]): string[] {
    return this.withSnapshot((snapshot) =>
      snapshot.getProjects().flatMap((project) => {
        const held = new Set<string>(project.program.getSourceFileNames());
        const graph = new ImportGraph(this.compilerOf(snapshot, project));
        return Array.from(graph.reachedFrom(fileNames.filter((fileName) => held.has(fileName))));
      }),
    );
  }

  /** Our diagnostics for an open file, or `undefined` if the server holds another version of it by now. */
  check({ uri, source, options }: CheckRequest): readonly Diagnostic[] | undefined {
    const signed = this.signer.sign(uri, source, options, true)?.offsets.signed;
    if (!signed) return [];
    return this.withSnapshot((snapshot) => {
      const project = snapshot.getDefaultProjectForFile(signed.fileName);
      if (project?.program.getSourceFile(signed.fileName)?.text !== signed.text) return undefined;
      const checker = createNativeChecker(this.compilerOf(snapshot, project));
      checker.prefetch([signed]);
      return checkFile(signed, checker).diagnostics;
    });
  }

  /** What each helper type of the runtime comes to, if it is written in these files and every place agrees. */
  meanings(shownIn: string, writtenIn: readonly string[], helpers: readonly string[]): Map<string, string> {
    return this.withSnapshot((snapshot) => {
      const project = snapshot.getDefaultProjectForFile(shownIn);
      const found = new Map(helpers.map((helper) => [helperKey(helper), new Set<string>()]));
      for (const fileName of writtenIn) {
        const file = project?.program.getSourceFile(fileName) as unknown as ts.SourceFile | undefined;
        if (!project || !file) continue;
        walk(file, (node) => {
          const meanings = node.kind === this.library.ts.SyntaxKind.ImportType && found.get(helperKey(node.getText()));
          if (meanings) meanings.add(project.checker.typeToString(project.checker.getTypeFromTypeNode(node as never)));
        });
      }
      return new Map(
        helpers.flatMap((helper) => {
          const meanings = Array.from(found.get(helperKey(helper)) ?? []);
          return meanings.length === 1 ? [[helper, meanings[0]]] : [];
        }),
      );
    });
  }

  private compilerOf(snapshot: Snapshot, { program }: Project): Compiler {
    const others = program.getProjectReferences()?.length ? snapshot.getProjects() : [];
    const foreign = new Set<string>(others.flatMap((other) => other.program.getRootFileNames()));
    for (const own of program.getRootFileNames()) foreign.delete(own);
    const isOfAnotherProject = (fileName: string): boolean => foreign.has(fileName);
    return createNativeCompiler({
      library: this.library,
      api: this.api as unknown as API,
      program,
      isOfAnotherProject,
    });
  }

  private withSnapshot<Result>(use: (snapshot: Snapshot) => Result): Result {
    const snapshot = this.api.getCurrentLanguageServerSnapshot({ ensurePrograms: true });
    try {
      return use(snapshot);
    } finally {
      snapshot.dispose();
    }
  }
}
