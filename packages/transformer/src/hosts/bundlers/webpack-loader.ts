import { hotApiOf, runLoader, type LoaderContext } from "./run-loader.js";

/** Hands on TypeScript when another loader is there to compile it, and JavaScript when none is. */
function loader(this: LoaderContext, text: string, map?: object): void {
  const language = this.loaderIndex === 0 ? "javascript" : "typescript";
  runLoader(this, { text, map, language, hotApi: hotApiOf(this) });
}

export = loader;
