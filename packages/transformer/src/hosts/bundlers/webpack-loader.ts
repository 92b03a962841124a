import path from "node:path";
import { UserError } from "../../project/user-error.js";
import { sharedWorkspace } from "../shared/workspaces.js";
import { SourceFile } from "../shared/source-file.js";

/** The part of webpack's `LoaderContext` that is used. */
interface LoaderContext {
  readonly resourcePath: string;
  readonly rootContext: string;
  /** Loaders run from the last to the first. */
  readonly loaderIndex: number;
  getOptions(): { readonly tsconfig?: string };
  addDependency(fileName: string): void;
  emitWarning(warning: Error): void;
  callback(error: unknown, code?: string, map?: object): void;
}

/** Hands on TypeScript when another loader is there to compile it, and JavaScript when none is. */
function loader(this: LoaderContext, text: string, givenMap?: object): void {
  try {
    const file = new SourceFile(sharedWorkspace(this.rootContext, this.getOptions().tsconfig), this.resourcePath, text);
    const isLast = this.loaderIndex === 0;
    // Installed packages too: the persistent cache outlives an upgrade.
    for (const name of file.dependencies) this.addDependency(path.normalize(name));
    if (isLast) this.addDependency(file.project.configFile);
    const warn = (warning: string): void => this.emitWarning(Object.assign(new Error(warning), { stack: "" }));
    const output = isLast ? file.toJavaScript("esm", warn) : file.toTypeScript(warn);
    this.callback(null, output?.code ?? text, output?.map ?? givenMap);
  } catch (error) {
    this.callback(error instanceof UserError ? Object.assign(error, { hideStack: true, stack: "" }) : error);
  }
}

export = loader;
