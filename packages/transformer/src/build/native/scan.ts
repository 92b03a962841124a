// Loading the compiler's API takes a third as long as tsc takes for a small project. This settles the common case
// without it. Whatever is unusual is left to `probe.ts`, which asks the compiler.
import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { ANNOTATION_SIGN } from "../../engine/file-kinds.js";
import { nearestConfigFile } from "../../project/config-files.js";
import { includedFolders, readChain } from "../../project/native/extends-chain.js";
import { readSource } from "../../project/native/read-source.js";
import { compilerPath, isFile, isInstalled } from "../../project/paths.js";
import type { BuildRequest } from "../request.js";
import { IMPORT, UNUSUAL } from "./unlisted.js";

const SCRIPT = /\.[cm]?[jt]sx?$/;

/** Settings under which a file can come from where the scan does not look. */
const FAR_REACHING = /"(references|files|paths|rootDirs|jsxImportSource|watch)":/;

/** A wildcard never matches these folders, unless the pattern names them. */
const PASSED_OVER = /(^|\/)(\.[^./]|node_modules)/;

function configFileOf({ args, cwd }: BuildRequest): string | undefined {
  if (args.length === 0) return nearestConfigFile(cwd);
  if (args.length !== 2 || !/^(-p|--project)$/.test(args[0])) return undefined;
  return [args[1], `${args[1]}/tsconfig.json`].map((name) => path.resolve(cwd, name)).find(isFile);
}

/** A package that is linked may be read from its sources, and one that names attrs-ts may ship annotated ones. */
function isPlainPackage(specifier: string, from: string): boolean {
  if (isBuiltin(specifier)) return true;
  const name = /^(@[^/]+\/)?[^/]*/.exec(specifier)?.[0];
  for (let folder = from; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    const manifest = `${folder}/node_modules/${name}/package.json`;
    if (isFile(manifest)) return isInstalled(fs.realpathSync(manifest)) && !readSource(manifest)?.includes("attrs-ts");
  }
  return false;
}

class Scan {
  private readonly packages = new Set<string>();

  constructor(
    private readonly roots: readonly string[],
    private readonly outDir: string | undefined,
  ) {}

  /** Whether no script below a folder is annotated, or imports what the scan does not read. */
  isPlain(folder: string): boolean {
    return fs.readdirSync(folder, { withFileTypes: true }).every((entry) => {
      const name = `${folder}/${entry.name}`;
      if (entry.isFile() && SCRIPT.test(name)) return this.isPlainScript(folder, readSource(name) ?? "");
      // A folder's own package.json can send an import anywhere.
      if (entry.isFile()) return entry.name !== "package.json" || this.roots.includes(folder);
      return !this.reads(name) || (entry.isDirectory() && this.isPlain(name));
    });
  }

  private reads(name: string): boolean {
    const isIn = (folder: string | undefined): boolean => name.startsWith(`${folder}/`);
    const isOutput = name === this.outDir || isIn(this.outDir);
    return !isOutput && this.roots.some((root) => isIn(root) && !PASSED_OVER.test(name.slice(root.length)));
  }

  private isPlainScript(folder: string, text: string): boolean {
    if (ANNOTATION_SIGN.test(text) || UNUSUAL.test(text)) return false;
    return Array.from(text.matchAll(IMPORT)).every(([, , specifier]) => {
      if (specifier.startsWith(".")) return this.reads(path.posix.join(folder, specifier).replace(/\/$/, ""));
      return this.packages.has(specifier) || (isPlainPackage(specifier, folder) && this.packages.add(specifier));
    });
  }
}

/** Whether the text of the files shows that there is nothing to expand. `false` says nothing. */
export function isPlainAtSight(request: BuildRequest): boolean {
  const configFile = configFileOf(request);
  if (!configFile) return false;
  try {
    const chain = readChain(compilerPath(configFile));
    const patterns = chain.flatMap(({ json }) => (json.include ?? []) as string[]);
    if (
      FAR_REACHING.test(JSON.stringify(chain)) ||
      patterns.some((each) => PASSED_OVER.test(each) || /^[^*]*\.\w+$/.test(each))
    )
      return false;
    // Without a list of its own, a tsconfig excludes its output.
    const { outDir } = chain[0].json.compilerOptions ?? {};
    const isExcluded = typeof outDir === "string" && chain.every(({ json }) => !("exclude" in json));
    const roots = includedFolders(chain);
    const scan = new Scan(roots, isExcluded ? compilerPath(path.resolve(configFile, "..", outDir)) : undefined);
    return roots.length > 0 && roots.every((root) => scan.isPlain(root));
  } catch {
    // The compiler reports a folder that cannot be read, or a setting of the wrong type.
    return false;
  }
}
