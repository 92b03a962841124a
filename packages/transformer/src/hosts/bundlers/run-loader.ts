import path from "node:path";
import { UserError } from "../../project/user-error.js";
import { asksForOtherThanCode } from "../shared/file-names.js";
import { checkOptions, type Options } from "../shared/options.js";
import { SourceFile, type Output } from "../shared/source-file.js";
import { sharedWorkspace } from "../shared/workspaces.js";

/** The part of webpack's `LoaderContext` that is used. Rspack and Turbopack have it too. */
export interface LoaderContext {
  readonly resourcePath: string;
  readonly resourceQuery?: string;
  readonly rootContext: string;
  /** Loaders run from the last to the first. */
  readonly loaderIndex: number;
  /** Whether hot updates are on, and what the code is compiled for. Turbopack tells neither. */
  readonly hot?: boolean;
  readonly target?: string;
  readonly _module?: { readonly type?: string };
  getOptions(): Options;
  addDependency(fileName: string): void;
  emitWarning(warning: Error): void;
  emitError(error: Error): void;
  callback(error: unknown, code?: string, map?: object): void;
}

export interface Task {
  readonly text: string;
  readonly map: object | undefined;
  readonly language: "typescript" | "javascript";
  /** The property of `import.meta` that controls hot updates, if the code runs in a page that gets them. */
  readonly hotApi?: string;
}

export function hotApiOf({ hot, target }: LoaderContext): string | undefined {
  return hot && target === "web" ? "webpackHot" : undefined;
}

function compile(context: LoaderContext, { text, language, hotApi }: Task): Output | undefined {
  const workspace = sharedWorkspace(context.rootContext, checkOptions(context.getOptions()).tsconfig);
  const file = new SourceFile(workspace, context.resourcePath, text);
  const isJavaScript = language === "javascript";
  // Installed packages too: a cache on disk outlives an upgrade.
  for (const name of isJavaScript ? file.dependenciesOfJavaScript : file.dependencies)
    context.addDependency(path.normalize(name));
  const warn = (warning: string): void => context.emitWarning(Object.assign(new Error(warning), { stack: "" }));
  const output = isJavaScript ? file.toJavaScript("esm", warn) : file.toTypeScript(warn);
  if (!output || !hotApi || !file.declaresClass) return output;
  // A hot update would leave instances of the old class in the page's state. A declined one reloads the page.
  return { ...output, code: `${output.code}\nimport.meta.${hotApi}?.decline();\n` };
}

export function runLoader(context: LoaderContext, task: Task): void {
  const isCode = !context._module?.type?.startsWith("asset") && !asksForOtherThanCode(context.resourceQuery ?? "");
  let output: Output | undefined;
  try {
    output = isCode ? compile(context, task) : undefined;
  } catch (error) {
    if (!(error instanceof UserError)) return context.callback(error);
    Object.assign(error, { hideStack: true, stack: "" });
    if (task.language === "javascript") return context.callback(error);
    // After a loader has failed, Turbopack replaces its process, and the new one builds the program again.
    context.emitError(error);
  }
  context.callback(null, output?.code ?? task.text, output?.map ?? task.map);
}
