import type { Diagnostic, Program } from "typescript-7/sync";
import { checkFile, expandFile } from "../../engine/index.js";
import { remapOutput } from "../../project/source-map.js";
import type { Config } from "../../project/native/config.js";
import { failsBuild, Relocator } from "./diagnostics.js";
import { emit } from "./emit.js";
import type { Server } from "../../project/native/server.js";
import type { SignedProgram } from "../../project/native/signed-program.js";

export interface Compilation {
  readonly diagnostics: readonly Diagnostic[];
  /** The files that were emitted. */
  readonly outputs: readonly string[];
  /** Whether errors kept some output from being written. */
  readonly skipped: boolean;
}

/** A program that was made from options does not know where they stand in the tsconfig. One made from the file does. */
function projectDiagnostics({ api }: Server, program: Program, { configFile }: Config): readonly Diagnostic[] {
  const found = [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()];
  if (!configFile || found.every(({ fileName }) => fileName)) return found;
  const snapshot = api.createSnapshot({ openProjects: [configFile], fileNotifications: { invalidateAll: true } });
  const placed = snapshot.getConfiguredProject(configFile)?.program.getProgramDiagnostics() ?? [];
  snapshot.dispose();
  return found.map((each) => (!each.fileName && placed.find(({ text }) => text === each.text)) || each);
}

/** Reports the errors of the signed text and emits the expanded text, both at the user's positions. */
export function compile(server: Server, project: SignedProgram, config: Config): Compilation {
  const { noEmit, noEmitOnError, declaration, composite } = config.options;
  const { program, checker } = project.signed;
  const relocator = new Relocator(project.files);
  const own = project.ownFiles();
  const expands = !noEmit || declaration || composite;

  // As in tsc, each kind of error is looked for only if there is none of the kinds before it.
  let errors = project.original.getSyntacticDiagnostics();
  if (errors.length === 0) errors = relocator.fromSigned(projectDiagnostics(server, program, config));
  const theirs = errors.length === 0 ? relocator.fromSigned(program.getSemanticDiagnostics()) : undefined;

  checker.prefetch(own);
  const expanded = new Map(expands ? own.map((signed) => [signed.fileName, expandFile(signed, checker)]) : []);
  const ours = own.flatMap((signed) => {
    const beside = theirs?.filter(({ fileName }) => fileName === signed.fileName) ?? [];
    return relocator.ours(signed, expanded.get(signed.fileName) ?? checkFile(signed, checker), beside);
  });
  if (theirs) errors = [...ours, ...theirs];

  const done = (more: readonly Diagnostic[], skipped: boolean, outputs: readonly string[] = []): Compilation => {
    const all = [...config.errors, ...errors, ...relocator.fromExpanded(more, expanded)];
    return { diagnostics: server.library.sync.sortAndDeduplicateDiagnostics(all), outputs, skipped };
  };
  const failed = errors.some(failsBuild) || config.errors.length > 0;
  if (!expands || (failed && (noEmit || noEmitOnError))) return done([], !noEmit);

  const final = project.withTexts(expanded);
  if (noEmit) return done(final.getDeclarationDiagnostics(), false);
  // Expanded text that does not parse must not pass unseen, whoever's fault it is.
  const unparsed = theirs ? final.getSyntacticDiagnostics() : [];
  if (noEmitOnError && unparsed.length > 0) return done(unparsed, true);
  const emitted = emit(server, final, config.options, (fileName, { text, sourceFileName = "" }) => {
    const [file, expansion] = [project.files.get(sourceFileName), expanded.get(sourceFileName)];
    return file && expansion ? remapOutput(fileName, text, file.source, expansion) : text;
  });
  return done([...unparsed, ...emitted.diagnostics], emitted.emitSkipped, emitted.emittedFiles);
}
