import fs from "node:fs";
import path from "node:path";
import { TYPESCRIPT_FILE } from "../../project/paths.js";

/** What an import with each extension may mean, in the order in which TypeScript looks. */
export const SOURCE_EXTENSIONS: Readonly<Record<string, readonly string[]>> = {
  ".js": [".ts", ".tsx"],
  ".jsx": [".tsx"],
  ".mjs": [".mts"],
  ".cjs": [".cts"],
};

/** The TypeScript file that a path in an import stands for: `x.js` and `x` may both mean `x.ts`. */
function findSource(target: string): string | undefined {
  const extension = path.extname(target);
  const candidates = Object.hasOwn(SOURCE_EXTENSIONS, extension)
    ? SOURCE_EXTENSIONS[extension].map((each) => target.slice(0, -extension.length) + each)
    : [target, path.join(target, "index")].flatMap((stem) => [`${stem}.ts`, `${stem}.tsx`]);
  return candidates.find((candidate) => fs.existsSync(candidate));
}

/** The source that a relative import in a TypeScript file stands for. */
export function sourceImported(specifier: string, importer: string | undefined): string | undefined {
  if (!importer || !TYPESCRIPT_FILE.test(importer) || !/^\.\.?(\/|$)/.test(specifier)) return undefined;
  return findSource(path.resolve(path.dirname(importer), specifier));
}
