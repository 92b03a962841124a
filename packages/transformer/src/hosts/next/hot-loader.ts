import { runLoader, type LoaderContext } from "../bundlers/run-loader.js";

/** The loader for the browser's code under `next dev`. Turbopack does not tell a loader what it compiles for. */
function loader(this: LoaderContext, text: string, map?: object): void {
  runLoader(this, { text, map, language: "typescript", hotApi: "turbopackHot" });
}

export = loader;
