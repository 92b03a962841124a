import { isDeepStrictEqual } from "node:util";
import type * as ts from "typescript";
import { createClassicCompiler } from "../../../adapters/classic/compiler.js";
import { ImportGraph } from "../../../project/import-graph.js";

/** All that decides the types which a file declares, apart from the files that it imports. */
interface Snapshot {
  readonly text: string;
  readonly format: ts.ResolutionMode;
  readonly imports: readonly string[];
  readonly global: boolean;
}

function snapshotsOf(typescript: typeof ts, program: ts.Program): Map<string, Snapshot> {
  const graph = new ImportGraph(createClassicCompiler(typescript, program));
  const global = new Set(graph.findGlobal());
  return new Map(
    program.getSourceFiles().map((file) => [
      file.fileName,
      {
        text: file.text,
        format: file.impliedNodeFormat,
        imports: graph.importsOf(file.fileName),
        global: global.has(file.fileName) || program.isSourceFileDefaultLibrary(file),
      },
    ]),
  );
}

/** Follows a project from one program to the next. */
export class ChangeTracker {
  private snapshots = new Map<string, Snapshot>();

  /** Returns a test for the files whose types may differ from those in the last program. */
  advance(typescript: typeof ts, program: ts.Program): (fileName: string) => boolean {
    const [before, now] = [this.snapshots, snapshotsOf(typescript, program)];
    this.snapshots = now;
    const importers = new Map(Array.from(now.keys(), (name): [string, string[]] => [name, []]));
    for (const [name, { imports }] of now) for (const imported of imports) importers.get(imported)?.push(name);

    const names = new Set([...before.keys(), ...now.keys()]);
    const affected = new Set(Array.from(names).filter((name) => !isDeepStrictEqual(before.get(name), now.get(name))));
    for (const name of affected) {
      if (before.get(name)?.global || now.get(name)?.global) return () => true;
      for (const importer of importers.get(name) ?? []) affected.add(importer);
    }
    return (fileName) => affected.has(fileName);
  }
}
