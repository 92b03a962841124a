// A class's generated code follows from more than the declarations of what it imports: from private fields, defaults
// and load order too. So an edit reaches every file that imports the edited one, directly or not.
import fs from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { readSource } from "../../../project/native/read-source.js";
import type { SourceProgram } from "../../../project/native/source-program.js";
import { hashOf, type BuildRecord, type Entry } from "./record.js";
import type { Survey } from "./survey.js";

/** The part of a project that must be compiled again. */
export interface Plan {
  /** The files to check and to emit, in the program's order. */
  readonly due: readonly string[];
  /** The other files whose types those can see, as the last build left them. */
  readonly seen: ReadonlyMap<string, Entry>;
}

type Edges = ReadonlyMap<string, readonly string[]>;

function reachedFrom(start: Iterable<string>, edges: Edges): Set<string> {
  const reached = new Set(start);
  for (const name of reached) for (const next of edges.get(name) ?? []) reached.add(next);
  return reached;
}

function importEdges({ config, server }: SourceProgram, { files }: Survey): Edges {
  const names = new Map(Array.from(files.keys(), (name) => [server.api.getCanonicalFileName(name), name]));
  const roots = new Set<string>(config.fileNames);
  // An import of a referenced project may name a source where the program holds its declarations, or the reverse.
  const unlisted = Array.from(files.keys()).filter((name) => !roots.has(name));
  const UNKNOWN = "";
  const edges = Array.from(files, ([name, { imports = [] }]): [string, string[]] => [
    name,
    imports.flatMap(([, , target]) => (target ? (names.get(server.api.getCanonicalFileName(target)) ?? UNKNOWN) : [])),
  ]);
  return new Map([...edges, [UNKNOWN, unlisted]]);
}

function reversed(edges: Edges): Edges {
  const importers = new Map(Array.from(edges.keys(), (name): [string, string[]] => [name, []]));
  for (const [name, imports] of edges) for (const imported of imports) importers.get(imported)?.push(name);
  return importers;
}

/** The compiler orders a union's members by their files. This gives one of every two files that have changed places. */
function movedFiles(before: BuildRecord, { files }: Survey): string[] {
  const places = new Map(Array.from(before.files.keys(), (name, index) => [name, index]));
  const outOfOrder = (names: readonly string[], sign: number): string[] => {
    let furthest = -Infinity;
    return names.filter((name) => {
      const place = sign * (places.get(name) as number);
      furthest = Math.max(furthest, place);
      return place < furthest;
    });
  };
  const kept = Array.from(files.keys()).filter((name) => places.has(name));
  const [later, earlier] = [outOfOrder(kept, 1), outOfOrder(kept.toReversed(), -1)];
  return later.length < earlier.length ? later : earlier;
}

function hasChanged(before: Entry | undefined, now: Entry | undefined): boolean {
  return !before?.hash || before.hash !== now?.hash || !isDeepStrictEqual(before.imports, now.imports);
}

function hasItsOutputs({ outputs }: Entry): boolean {
  try {
    return !!outputs?.every(([fileName, hash]) => hashOf(fs.readFileSync(fileName, "utf8")) === hash);
  } catch {
    return false;
  }
}

/** `undefined` if all must be compiled. */
export function planBuild(source: SourceProgram, before: BuildRecord, now: Survey): Plan | undefined {
  if (Array.from(now.manifests).some((name) => !before.others.has(name))) return undefined;
  if (Array.from(before.others).some(([name, hash]) => hashOf(readSource(name)) !== hash)) return undefined;

  const edges = importEdges(source, now);
  const names = new Set([...before.files.keys(), ...now.files.keys()]);
  const changed = Array.from(names).filter((name) => hasChanged(before.files.get(name), now.files.get(name)));
  const affected = reachedFrom([...changed, ...movedFiles(before, now)], reversed(edges));
  const isGlobal = (name: string): boolean => !!(before.files.get(name)?.global ?? now.files.get(name)?.global);
  if (Array.from(affected).some(isGlobal)) return undefined;

  const { noEmit } = source.config.options;
  const isSettled = (entry: Entry | undefined): boolean =>
    !!entry && !entry.reported && (noEmit || hasItsOutputs(entry));
  const due = new Set(
    Array.from(now.files.keys()).filter((name) => affected.has(name) || !isSettled(before.files.get(name))),
  );
  const visible = reachedFrom([...due, ...Array.from(now.files.keys()).filter(isGlobal)], edges);
  return {
    due: Array.from(due),
    seen: new Map(Array.from(before.files).filter(([name]) => visible.has(name) && !due.has(name))),
  };
}
