import { createHash } from "node:crypto";
import { isDeclarationFile } from "../../engine/file-kinds.js";
import type { Format } from "../../project/project.js";
import { printWarning } from "../../project/source-errors.js";
import { VERSION } from "../../project/version.js";
import { checkOptions, type Options } from "../shared/options.js";
import { SourceFile, type Output } from "../shared/source-file.js";
import { withInlineMap } from "../shared/source-maps.js";
import { sharedWorkspace } from "../shared/workspaces.js";
import { hoistMocks } from "./hoist.js";
import { Revision, REVISION } from "./revision.js";

/** The part of Jest's `TransformOptions` that is used. */
interface Call {
  readonly config: { readonly rootDir: string; readonly collectCoverage?: boolean };
  /** Jest 29 has it here alone. */
  readonly collectCoverage?: boolean;
  readonly instrument: boolean;
  readonly supportsDynamicImport: boolean;
  readonly supportsStaticESM: boolean;
}

interface Transformer {
  getCacheKey(text: string, fileName: string, call: Call): string;
  process(text: string, fileName: string, call: Call): Partial<Output>;
}

function forCoverage({ instrument, collectCoverage, config }: Call): boolean {
  return instrument || !!(collectCoverage ?? config.collectCoverage);
}

/** Where Jest can run `import()`, it stays, so that a CommonJS test can load an ES module. */
function formatOf({ supportsStaticESM, supportsDynamicImport }: Call): Format {
  if (supportsStaticESM) return "esm";
  return supportsDynamicImport ? "node-commonjs" : "commonjs";
}

// Jest makes a transformer for each test file, from the same options.
const revisions = new WeakMap<object, Revision>();

function createTransformer(options: Options = {}): Transformer {
  const { [REVISION]: _count, ...written } = options as Options & { [REVISION]?: number };
  const tsconfig = checkOptions(written).tsconfig?.replace(/^<rootDir>/, ".");
  const revision = revisions.get(options) ?? new Revision(options);
  revisions.set(options, revision);

  // `process` follows `getCacheKey`, and must compile what the key was made from.
  let last: { fileName: string; text: string; file: SourceFile } | undefined;
  const open = (text: string, fileName: string, call: Call): SourceFile =>
    new SourceFile(sharedWorkspace(call.config.rootDir, tsconfig), fileName, text, forCoverage(call));

  return {
    getCacheKey(text, fileName, call) {
      const file = open(text, fileName, call);
      last = { fileName, text, file };
      // Jest does not call `process` for a file that is in its cache.
      for (const warning of file.warnings) printWarning(warning);
      revision.dependOn(file.dependenciesOfJavaScript);
      const parts = [
        VERSION,
        fileName,
        formatOf(call),
        call.instrument,
        forCoverage(call),
        file.fingerprint,
        file.transpileKey,
      ];
      return createHash("sha256").update(JSON.stringify(parts)).digest("hex");
    },
    process(text, fileName, call) {
      // `collectCoverageFrom` often matches these.
      if (isDeclarationFile(fileName)) return { code: "" };
      const file = last?.fileName === fileName && last.text === text ? last.file : open(text, fileName, call);
      const compiled = file.toJavaScript(formatOf(call));
      const output = call.supportsStaticESM ? compiled : hoistMocks(compiled);
      // A debugger, and the Babel pass that instruments for coverage, look for the map in the code.
      return { code: withInlineMap(output), map: output.map };
    },
  };
}

/** For Jest's `dependencyExtractor`. Its own passes over `import type`, so `--watch` would not rerun a type's users. */
function extract(code: string, _fileName: string, defaultExtract: (code: string) => Set<string>): Set<string> {
  return defaultExtract(code.replace(/\b(import|export)\s+type\b/g, "$1"));
}

export = { createTransformer, extract };
