// CommonJS always runs through `require`. Given CommonJS by a module hook, Node runs it with a lesser `require`, whose
// gaps differ from version to version, and looks for the names behind `export *` in files that are not compiled yet.
// So an `import` of such a file gets a small ES module that requires it.
import fs from "node:fs";
import Module, { createRequire } from "node:module";
import { parse } from "cjs-module-lexer";
import { TYPESCRIPT_FILE } from "../../project/paths.js";
import { sourceImported } from "../shared/resolve.js";
import { compile, formatOf, type Report } from "./compile.js";

/** What Node's types leave out of its CommonJS loader. */
export interface CommonJsLoader {
  _resolveFilename(specifier: string, parent: { filename?: string } | undefined, ...rest: unknown[]): string;
  _extensions: Record<
    string,
    (module: { _compile(code: string, fileName: string, format?: string): void }, fileName: string) => void
  >;
}

/** `canRequireEsm` says that the imports of an ES module reach our hooks when `require` loads it. */
export function hookRequire(canRequireEsm: boolean, report: Report | undefined): void {
  const loader = Module as unknown as CommonJsLoader;
  const { _resolveFilename: resolveFilename } = loader;
  loader._resolveFilename = (specifier, parent, ...rest) =>
    resolveFilename.call(loader, sourceImported(specifier, parent?.filename) ?? specifier, parent, ...rest);
  for (const extension of [".ts", ".tsx", ".cts", ".mts"]) {
    loader._extensions[extension] = (module, fileName) => {
      const format = formatOf(fileName) === "esm" ? "module" : "commonjs";
      if (format === "commonjs" || canRequireEsm) return module._compile(compile(fileName, report), fileName, format);
      const message = `${fileName} is an ES module, which require() cannot load on Node ${process.version}. Use import.`;
      throw Object.assign(new Error(message), { code: "ERR_REQUIRE_ESM" });
    };
  }
}

function fileRequired(specifier: string, importer: string): string[] {
  try {
    const found = sourceImported(specifier, importer) ?? createRequire(importer).resolve(specifier);
    return /\.([cm]?[jt]s|tsx)$/.test(found) ? [found] : [];
  } catch {
    // The `require` itself reports it.
    return [];
  }
}

function lex(fileName: string): ReturnType<typeof parse> {
  const code = TYPESCRIPT_FILE.test(fileName) ? compile(fileName) : fs.readFileSync(fileName, "utf8");
  try {
    return parse(code);
  } catch {
    // It is an ES module, whose names Node does not pass on through CommonJS either.
    return { exports: [], reexports: [] };
  }
}

/** The names that Node would find in the compiled file, and in those that it exports in full. */
function exportedNames(fileName: string): string[] {
  const names = new Set<string>();
  const files = new Set([fileName]);
  for (const file of files) {
    const { exports, reexports } = lex(file);
    for (const name of exports) names.add(name);
    for (const next of reexports.flatMap((specifier) => fileRequired(specifier, file))) files.add(next);
  }
  return Array.from(names).filter((name) => name !== "default" && name !== "module.exports");
}

/** The ES module that stands for a CommonJS file. The program's entry runs as `require.main`. */
export function facadeOf(fileName: string, isEntry: boolean): string {
  const names = isEntry ? [] : exportedNames(fileName).map((name) => JSON.stringify(name));
  return [
    'import Module from "node:module";',
    `const all = Module._load(${JSON.stringify(fileName)}, undefined, ${isEntry});`,
    'export { all as default, all as "module.exports" };',
    ...names.map((name, index) => `const e${index} = all[${name}]; export { e${index} as ${name} };`),
  ].join("\n");
}
