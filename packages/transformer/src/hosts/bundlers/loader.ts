import { hotApiOf, runLoader, type LoaderContext } from "./run-loader.js";

/** Expands annotated classes and hands on TypeScript, for any tool that takes webpack's loaders. */
function loader(this: unknown, text: string, map?: object): void {
  const context = this as LoaderContext;
  runLoader(context, { text, map, language: "typescript", hotApi: hotApiOf(context) });
}

export = loader;
