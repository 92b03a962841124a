import Module from "node:module";
import { pathToFileURL } from "node:url";
import { sourceImported } from "../shared/resolve.js";
import { compile, formatOf } from "./compile.js";
import { load, resolve } from "./hooks.js";

/** What Node's types leave out: `registerHooks` came in 22.15, and the rest is how `require` was hooked before it. */
interface Loader {
  registerHooks?(hooks: object): void;
  _resolveFilename(specifier: string, parent: { filename?: string } | undefined, ...rest: unknown[]): string;
  _extensions: Record<string, (module: { _compile(code: string, fileName: string): void }, fileName: string) => void>;
}

function hookRequire(loader: Loader): void {
  const { _resolveFilename: resolveFilename } = loader;
  loader._resolveFilename = (specifier, parent, ...rest) =>
    resolveFilename.call(loader, sourceImported(specifier, parent?.filename) ?? specifier, parent, ...rest);
  for (const extension of [".ts", ".tsx", ".cts", ".mts"]) {
    loader._extensions[extension] = (module, fileName) => {
      if (formatOf(fileName) !== "esm") return module._compile(compile(fileName), fileName);
      const message = `${fileName} is an ES module, which require() cannot load on Node ${process.version}. Use import.`;
      throw Object.assign(new Error(message), { code: "ERR_REQUIRE_ESM" });
    };
  }
}

const loader = Module as unknown as Loader;
process.setSourceMapsEnabled(true);
if (loader.registerHooks) {
  loader.registerHooks({ resolve, load });
} else {
  Module.register("./async-hooks.js", pathToFileURL(__filename));
  hookRequire(loader);
}
