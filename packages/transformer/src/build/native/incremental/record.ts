// What a build remembers for the next one. It stands in the place of tsc's `.tsbuildinfo`, and each of the two takes the
// other's file for that of another version. It holds hashes and relative paths, so it stays true in another checkout.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { Config } from "../../../project/native/config.js";
import type { SourceProgram } from "../../../project/native/source-program.js";
import { VERSION } from "../../../project/version.js";

/** An import's text, the mode that it is resolved in, and the file that it leads to. */
export type Import = readonly [specifier: string, mode: number, target: string];

/** One file of the program. */
export interface Entry {
  readonly hash: string;
  /** Whether it can affect files that do not import it. */
  readonly global?: true;
  readonly imports?: readonly Import[];
  readonly signed?: string;
  /** It is kept only for declarations, whose inferred types are taken from the expanded text of the imports. */
  readonly expanded?: string;
  /** The hash of each output, by name. It is missing if the file has been checked but not emitted. */
  readonly outputs?: readonly (readonly [fileName: string, hash: string])[];
  /** Whether it had errors or warnings. They are found again, so that they read as in a clean build. */
  readonly reported?: true;
}

export interface BuildRecord {
  /** Stands for the options, the compiler and this package. */
  readonly key: string;
  /** In the program's order. */
  readonly files: ReadonlyMap<string, Entry>;
  /** The hashes of the other files that the outputs follow from, such as package.json. */
  readonly others: ReadonlyMap<string, string>;
}

export function hashOf(text: string | undefined): string {
  return text === undefined ? "" : createHash("sha256").update(text).digest("base64url").slice(0, 22);
}

let ownHash: string | undefined;

/** Two installs from git may differ and have one version, so the code that generates is hashed too. */
function hashOfEngine(): string {
  const dist = path.join(__dirname, "../../..");
  const filesIn = (folder: string): string[] =>
    (fs.readdirSync(folder, { recursive: true }) as string[])
      .filter((name) => name.endsWith(".js"))
      .map((name) => path.join(folder, name));
  const files = ["engine", "adapters"].flatMap((folder) => filesIn(path.join(dist, folder)).sort());
  return hashOf(files.map((name) => fs.readFileSync(name, "latin1")).join());
}

/** These change what is printed, or whether anything is written, and never what an output holds. */
const IMMATERIAL = new Set(
  "incremental listEmittedFiles listFiles noEmit noEmitOnError preserveWatchOutput pretty project quiet watch".split(
    " ",
  ),
);

export function keyOf({ config, referenced, server }: SourceProgram): string {
  const home = path.posix.dirname(config.configFile ?? "/");
  const settingsOf = ({ options, plugin, projectReferences }: Config): unknown => [
    Object.entries(options)
      .filter(([name]) => !IMMATERIAL.has(name))
      .sort(),
    plugin,
    projectReferences?.map(({ path: folder }) => path.posix.relative(home, folder)),
  ];
  const settings = JSON.stringify([config, ...(referenced ?? [])].map(settingsOf)).replaceAll(`"${home}`, '".');
  return hashOf([(ownHash ??= hashOfEngine()), server.library.version, settings].join());
}

const MARK = `attrs-ts ${VERSION}`;

interface Stored {
  readonly key: string;
  readonly files: readonly (readonly [string, Entry])[];
  readonly others: readonly (readonly [string, string])[];
}

function renamed({ key, files, others }: Stored, rename: (fileName: string) => string): Stored {
  const inEntry = ({ hash, global, imports, signed, expanded, outputs, reported }: Entry): Entry => ({
    hash,
    global,
    imports: imports?.map(([specifier, mode, target]) => [specifier, mode, target && rename(target)]),
    signed,
    expanded,
    outputs: outputs?.map(([name, content]) => [rename(name), content]),
    reported,
  });
  return {
    key,
    files: files.map(([name, entry]) => [rename(name), inEntry(entry)]),
    others: others.map(([name, hash]) => [rename(name), hash]).sort() as [string, string][],
  };
}

/** It holds the hash of the rest, so that a damaged record is never trusted. */
function headOf(body: string): string {
  return `{"version":"${MARK}","sum":"${hashOf(body)}",`;
}

/** `undefined` if there is none, or if tsc or another release wrote it. */
export function readRecord(fileName: string): BuildRecord | undefined {
  let text: string;
  try {
    text = fs.readFileSync(fileName, "utf8");
  } catch {
    return undefined;
  }
  if (!text.startsWith(headOf(text.slice(headOf("").length)))) return undefined;
  const folder = path.posix.dirname(fileName);
  const absolute = (name: string): string => (path.isAbsolute(name) ? name : path.posix.join(folder, name));
  const { key, files, others } = renamed(JSON.parse(text) as Stored, absolute);
  return { key, files: new Map(files), others: new Map(others) };
}

export function recordText(fileName: string, { key, files, others }: BuildRecord): string {
  const folder = path.dirname(fileName);
  const relative = (name: string): string => path.relative(folder, name).replaceAll(path.sep, "/");
  const body = JSON.stringify(renamed({ key, files: Array.from(files), others: Array.from(others) }, relative)).slice(
    1,
  );
  return headOf(body) + body;
}
