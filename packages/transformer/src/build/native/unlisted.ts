// An import can bring in a file that the tsconfig leaves out. Only a program can find it, and one of the whole project
// would cost a third of a build. So the compiler is shown just enough files to hold each import once.
import path from "node:path";
import type { API } from "typescript-7/sync";
import type { Config } from "../../project/native/config.js";

/** Whatever may be an import, and its specifier. A match in a comment or a string only costs time. */
export const IMPORT = /\b(?:from|require|import(?:\.\w+)?)[\s(]*(?=(["'`])(.*?)\1)/g;

/** What names a file, or bears on how one is found, in a way that `IMPORT` does not see. */
export const UNUSUAL = /\b(?:from|require|import(?:\.\w+)?)[\s(]*\/[/*]|\\\r?\n|<reference\s|@jsx|resolution-mode/i;

/** The file that a relative import tries first. */
function firstChoice(folder: string, specifier: string): string | undefined {
  if (!/^\.\.?\/.*[^./]$/.test(specifier)) return undefined;
  return path.posix.join(folder, specifier).replace(/(?:\.([cm]?)[jt]s)?$/, ".$1ts");
}

/** The files that a project's imports add to its own. `sources` has the text of each of those. */
export function unlistedFiles(api: API, { options }: Config, sources: ReadonlyMap<string, string>): string[] {
  const shown = new Set<string>();
  const addsAnImport = (fileName: string, source: string): boolean => {
    const [folder, extension] = [path.posix.dirname(fileName), path.extname(fileName)];
    const before = shown.size;
    // The extension stands for the imports that options add, such as that of the JSX runtime.
    shown.add(extension);
    for (const [keyword, , specifier] of source.matchAll(IMPORT)) {
      const isListed = !options.moduleSuffixes && sources.has(firstChoice(folder, specifier) ?? "");
      if (!isListed) shown.add([folder, extension, keyword, specifier].join("\n"));
    }
    return shown.size > before;
  };

  const rootFiles: string[] = [];
  const emptied: Record<string, string> = {};
  for (const [fileName, source] of sources) {
    if (UNUSUAL.test(source) || addsAnImport(fileName, source)) rootFiles.push(fileName);
    else emptied[fileName] = "";
  }
  const snapshot = api.createSnapshot({
    fileSystem: { kind: "layer", files: emptied },
    createPrograms: [{ rootFiles, compilerOptions: { ...options, noLib: true, lib: undefined, types: [] } }],
  });
  const reached = snapshot.operation.createdPrograms[0].getSourceFileNames();
  snapshot.dispose();
  return reached.filter((fileName) => !sources.has(fileName));
}
