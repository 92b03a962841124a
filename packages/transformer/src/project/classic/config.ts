import path from "node:path";
import type * as ts from "typescript";
import { directoriesBelow } from "../paths.js";
import { UserError } from "../user-error.js";

/** "The 'files' list is empty" and "No inputs were found": a host may still bring files of its own. */
const NO_INPUTS = new Set([18002, 18003]);

/** A tsconfig, and those that it references, directly or not. */
export interface Config {
  readonly parsed: ts.ParsedCommandLine;
  readonly referenced: ReadonlyMap<string, ts.ParsedCommandLine>;
  /** The text of every file that was read for it. */
  readonly texts: ReadonlyMap<string, string | undefined>;
  /** The folders in which a new file may be included. */
  readonly directories: readonly string[];
}

/** `beforeRead` is told of each file that is about to be read. */
export function readConfig(typescript: typeof ts, configFile: string, beforeRead: (fileName: string) => void): Config {
  const texts = new Map<string, string | undefined>();
  const fail = (fileName: string, errors: readonly ts.Diagnostic[]): never => {
    const details = typescript.formatDiagnostics(errors, {
      getCanonicalFileName: (name) => name,
      getCurrentDirectory: () => process.cwd(),
      getNewLine: () => "\n",
    });
    throw new UserError(`${path.normalize(fileName)} cannot be used:\n${details.trimEnd()}`);
  };
  const parse = (fileName: string): ts.ParsedCommandLine => {
    const parsed = typescript.getParsedCommandLineOfConfigFile(fileName, undefined, {
      ...typescript.sys,
      readFile(name) {
        beforeRead(name);
        texts.set(name, typescript.sys.readFile(name));
        return texts.get(name);
      },
      onUnRecoverableConfigFileDiagnostic: (error) => fail(fileName, [error]),
    }) as ts.ParsedCommandLine;
    const errors = typescript.getConfigFileParsingDiagnostics(parsed).filter(({ code }) => !NO_INPUTS.has(code));
    return errors.length > 0 ? fail(fileName, errors) : parsed;
  };

  const parsed = parse(configFile);
  const referenced = new Map<string, ts.ParsedCommandLine>();
  const follow = ({ projectReferences = [] }: ts.ParsedCommandLine): void => {
    for (const fileName of projectReferences.map((each) => typescript.resolveProjectReferencePath(each))) {
      if (referenced.has(fileName)) continue;
      const next = parse(fileName);
      referenced.set(fileName, next);
      follow(next);
    }
  };
  follow(parsed);

  const directories = [parsed, ...referenced.values()].flatMap(({ wildcardDirectories = {} }) =>
    Object.entries(wildcardDirectories).flatMap(([directory, flags]) =>
      flags & typescript.WatchDirectoryFlags.Recursive ? directoriesBelow(directory) : directory,
    ),
  );
  return { parsed, referenced, texts, directories };
}
