import type * as ts from "typescript";
import type { ModuleKind } from "typescript-7/sync";
import { Questions } from "../../../adapters/native/questions.js";
import { isDeclarationFile } from "../../../engine/file-kinds.js";
import { isGlobal } from "../../../project/import-graph.js";
import { readSource } from "../../../project/native/read-source.js";
import type { SourceProgram } from "../../../project/native/source-program.js";
import { isInstalled } from "../../../project/paths.js";
import { hashOf, type BuildRecord, type Entry, type Import } from "./record.js";

/** The program's files as they are now, before anything is compiled. */
export interface Survey {
  readonly files: ReadonlyMap<string, Entry>;
  /** The package.json files that apply to them. */
  readonly manifests: ReadonlySet<string>;
}

/** The compiler imports these itself, and a file's list of imports leaves them out. */
const IMPLICIT_IMPORT = /\/(jsx-(dev-)?runtime|tslib)(\/index)?\.[^/]+$/;

/** Only the files whose text has changed are parsed. All imports are resolved again, as any may lead elsewhere now. */
export function surveyFiles(source: SourceProgram, before: BuildRecord | undefined): Survey {
  const { program, server } = source;
  const questions = new Questions(server.api);
  const names = Array.from(source.fileNames);
  const metadata = questions.each(
    names,
    questions.define((name: string) => program.getSourceFileMetadata.gen(name)),
  );

  const files = new Map<string, Entry>();
  for (const [index, name] of names.entries()) {
    const { isDefaultLibrary, isFromExternalLibrary } = metadata[index] ?? {};
    // A package's declarations are not parsed. They count as global, so any change to them rebuilds all.
    if (isDeclarationFile(name) && (isDefaultLibrary || isFromExternalLibrary || isInstalled(name))) {
      files.set(name, { hash: hashOf(readSource(name)), global: true });
      continue;
    }
    const known = before?.files.get(name);
    if (known?.imports && known.hash === hashOf(source.read(name))) {
      files.set(name, { hash: known.hash, global: known.global, imports: known.imports });
      continue;
    }
    const tree = program.getSourceFile(name);
    const global =
      !name.endsWith(".json") &&
      (IMPLICIT_IMPORT.test(name) || isGlobal(server.library.ts, tree as unknown as ts.SourceFile));
    const imports = tree?.imports.map((literal): Import => [(literal as unknown as ts.StringLiteral).text, -1, ""]);
    // A file that was saved between the compiler's reading and ours gets no hash, so that the next build takes it up.
    files.set(name, {
      hash: tree?.text === source.read(name) ? hashOf(tree?.text) : "",
      global: global || undefined,
      imports,
    });
  }

  const written = Array.from(files).flatMap(([name, { imports = [] }]) =>
    imports.map((each, index) => ({ name, index, each })),
  );
  const resolve = questions.define(function* ({ name, index, each: [specifier, known] }: (typeof written)[number]) {
    const mode = known < 0 ? yield* program.getModeForResolutionAtIndex.gen(name, index) : (known as ModuleKind);
    const resolved = yield* program.getResolvedModule.gen(name, specifier, mode);
    return [specifier, mode, resolved?.resolvedFileName ?? ""] as const;
  });
  const resolved = questions.each(written, resolve);
  let next = 0;
  for (const [name, entry] of files) files.set(name, { ...entry, imports: entry.imports?.map(() => resolved[next++]) });

  const folders = metadata.flatMap((each) => each?.packageJsonDirectory || []);
  return { files, manifests: new Set(folders.map((folder) => `${folder}/package.json`)) };
}
