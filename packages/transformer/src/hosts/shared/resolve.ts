import path from "node:path";
import { isFile, TYPESCRIPT_FILE } from "../../project/paths.js";

/** What an import with each extension may mean, in the order in which TypeScript looks. */
export const SOURCE_EXTENSIONS: Readonly<Record<string, readonly string[]>> = {
  ".js": [".ts", ".tsx"],
  ".jsx": [".tsx"],
  ".mjs": [".mts"],
  ".cjs": [".cts"],
};

function withExtensions(stem: string): string[] {
  return [`${stem}.ts`, `${stem}.tsx`];
}

/** The TypeScript files that a path in an import may stand for: `x.js` and `x` may both mean `x.ts`. */
function candidatesFor(target: string, isFolder: boolean): string[] {
  const index = withExtensions(path.join(target, "index"));
  if (isFolder) return index;
  const extension = path.extname(target);
  return Object.hasOwn(SOURCE_EXTENSIONS, extension)
    ? SOURCE_EXTENSIONS[extension].map((each) => target.slice(0, -extension.length) + each)
    : [...withExtensions(target), ...index];
}

/** The source that a relative import in a TypeScript file stands for. */
export function sourceImported(specifier: string, importer: string | undefined): string | undefined {
  if (!importer || !TYPESCRIPT_FILE.test(importer) || !/^\.\.?(\/|$)/.test(specifier)) return undefined;
  // `.`, `..` and `./x/` name a folder, even if a file beside it has the same name.
  const isFolder = /(^|\/)\.{0,2}$/.test(specifier);
  return candidatesFor(path.resolve(path.dirname(importer), specifier), isFolder).find(isFile);
}
