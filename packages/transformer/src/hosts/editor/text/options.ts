import type * as ts from "typescript";
import type { PluginOptions } from "../../../engine/index.js";
import { pluginOptionsOf } from "../../../project/plugin-entry.js";

/** The plugin's options for each file. A file of a referenced project is built under that project's. */
export class ProjectOptions {
  private version: string | undefined;
  private referenced = new Map<string, PluginOptions>();

  constructor(
    private readonly typescript: typeof ts,
    private readonly project: ts.server.Project & Pick<ts.CompilerHost, "getParsedCommandLine">,
  ) {}

  of(fileName: string): PluginOptions {
    if (this.version !== this.project.getProjectVersion()) {
      this.version = this.project.getProjectVersion();
      this.referenced = new Map();
      this.collect(this.project.getProjectReferences(), new Set());
    }
    return this.referenced.get(this.canonical(fileName)) ?? pluginOptionsOf(this.project.getCompilerOptions().plugins);
  }

  private canonical(fileName: string): string {
    return this.project.projectService.toCanonicalFileName(fileName);
  }

  private collect(references: readonly ts.ProjectReference[] | undefined, seen: Set<string>): void {
    for (const reference of references ?? []) {
      const configFile = this.typescript.resolveProjectReferencePath(reference);
      const config = !seen.has(configFile) && this.project.getParsedCommandLine?.(configFile);
      seen.add(configFile);
      if (!config) continue;
      const options = pluginOptionsOf(config.options.plugins);
      for (const fileName of config.fileNames) this.referenced.set(this.canonical(fileName), options);
      this.collect(config.projectReferences, seen);
    }
  }
}
