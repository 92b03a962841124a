import type { Diagnostic, Program } from "typescript-7/sync";
import { checkFile, expandFile, type ExpandedFile } from "../../engine/index.js";
import type { Texts } from "../../project/live-program.js";
import { SignedProgram } from "../../project/native/signed-program.js";
import type { SourceProgram } from "../../project/native/source-program.js";
import { remapOutput } from "../../project/source-map.js";
import { Relocator } from "./diagnostics.js";
import { emit, emitOptions, type Outputs } from "./emit.js";
import type { Plan } from "./incremental/plan.js";
import { failsBuild } from "./reporter.js";

/** What a later build can go on from. */
export interface Products {
  readonly signed: Texts;
  /** Only if the project has declarations. */
  readonly expanded: Texts | undefined;
  /** `undefined` under `noEmit`. */
  readonly outputs: Outputs | undefined;
  /** The files that signing has brought into the program. */
  readonly added: readonly string[];
}

export interface Compilation {
  readonly diagnostics: readonly Diagnostic[];
  /** The files that were emitted. */
  readonly outputs: readonly string[];
  /** Whether errors kept some output from being written. */
  readonly skipped: boolean;
  /** It is missing if an error cut the work short, or belongs to no file. */
  readonly products?: Products;
}

interface Request {
  /** Without one, all files are compiled. */
  readonly plan?: Plan;
  readonly keepsProducts?: boolean;
}

/**
 * The compiler reports a global type that is missing only after checking every file. From ES2020 on, its library has
 * all those types but the ones behind `using`.
 */
function mayLackGlobals(source: SourceProgram, { due }: Plan): boolean {
  const hasLibrary = Array.from(source.fileNames).some((name) => name.endsWith("/lib.es2020.d.ts"));
  return !hasLibrary || due.some((name) => /\busing\s+[^\s=:]+\s*(?:[=:]|of\b)/.test(source.read(name) ?? ""));
}

/** A program that was made from options does not know where they stand in the tsconfig. One made from the file does. */
function projectDiagnostics(source: SourceProgram, program: Program, plan: Plan | undefined): readonly Diagnostic[] {
  const { server, config } = source;
  const global = !plan || mayLackGlobals(source, plan) ? program.getGlobalDiagnostics() : [];
  const found = [...program.getProgramDiagnostics(), ...global];
  if (!config.configFile || found.every(({ fileName }) => fileName)) return found;
  const snapshot = server.api.createSnapshot({
    openProjects: [config.configFile],
    fileNotifications: { invalidateAll: true },
  });
  const placed = snapshot.getConfiguredProject(config.configFile)?.program.getProgramDiagnostics() ?? [];
  snapshot.dispose();
  return found.map((each) => (!each.fileName && placed.find(({ text }) => text === each.text)) || each);
}

function textsSeen(plan: Plan | undefined, kind: "signed" | "expanded"): Texts {
  return new Map(Array.from(plan?.seen ?? []).flatMap(([name, { [kind]: text }]) => (text ? [[name, { text }]] : [])));
}

/** An empty list of files would mean all of them. */
function diagnose(
  program: Program,
  kind: "Syntactic" | "Semantic" | "Declaration",
  plan: Plan | undefined,
): readonly Diagnostic[] {
  return plan?.due.length === 0 ? [] : program[`get${kind}Diagnostics`](plan?.due);
}

/** Reports the errors of the signed text and emits the expanded text, both at the user's positions. */
export function compile(source: SourceProgram, { plan, keepsProducts = false }: Request = {}): Compilation {
  const { config, server } = source;
  const { noEmit, noEmitOnError, declaration, composite } = config.options;
  const declares = declaration || composite;
  const project = new SignedProgram(source, { fileNames: plan?.due, known: textsSeen(plan, "signed") });
  const { program, checker, compiler } = project.signed;
  const relocator = new Relocator((fileName) => project.fileOf(fileName));
  const own = project.ownFiles();
  const expands = !noEmit || declares;

  // As in tsc, each kind of error is looked for only if there is none of the kinds before it.
  let errors = source.program.getSyntacticDiagnostics();
  if (errors.length === 0) errors = relocator.fromSigned(projectDiagnostics(source, program, plan));
  const theirs = errors.length === 0 ? relocator.fromSigned(diagnose(program, "Semantic", plan)) : undefined;

  checker.prefetch(own);
  const expanded = new Map(expands ? own.map((signed) => [signed.fileName, expandFile(signed, checker)]) : []);
  const ours = own.flatMap((signed) => {
    const beside = theirs?.filter(({ fileName }) => fileName === signed.fileName) ?? [];
    return relocator.ours(signed, expanded.get(signed.fileName) ?? checkFile(signed, checker), beside);
  });
  if (theirs) errors = [...ours, ...theirs];

  const seenExpanded = textsSeen(plan, "expanded");
  /** An error may point into a file of which only the expanded text is known. */
  const expansionOf = (fileName: string): ExpandedFile | undefined => {
    const signed = seenExpanded.has(fileName) && !expanded.has(fileName) && project.fileOf(fileName);
    if (signed) expanded.set(fileName, expandFile(signed, checker));
    return expanded.get(fileName);
  };
  const stop = (more: readonly Diagnostic[], skipped: boolean): Compilation => {
    const all = [...config.errors, ...errors, ...relocator.fromExpanded(more, expansionOf)];
    return { diagnostics: server.library.sync.sortAndDeduplicateDiagnostics(all), outputs: [], skipped };
  };
  const finish = (result: Compilation, outputs?: Outputs): Compilation => {
    if (!keepsProducts || !theirs || result.diagnostics.some(({ fileName = "" }) => !source.fileNames.has(fileName)))
      return result;
    const added = compiler.files.names().filter((name) => !source.fileNames.has(name));
    return {
      ...result,
      products: { signed: project.files, expanded: declares ? expanded : undefined, outputs, added },
    };
  };
  const failed = errors.some(failsBuild) || config.errors.length > 0;
  if (!expands) return finish(stop([], false));
  if (failed && (noEmit || noEmitOnError)) return stop([], !noEmit);

  const final = source.withTexts(new Map([...seenExpanded, ...expanded]), noEmit ? undefined : emitOptions(source));
  if (noEmit) return finish(stop(diagnose(final, "Declaration", plan), false));
  // Expanded text that does not parse must not pass unseen, whoever's fault it is.
  const unparsed = theirs ? diagnose(final, "Syntactic", plan) : [];
  if (noEmitOnError && unparsed.length > 0) return stop(unparsed, true);
  const emitted = emit(source, final, {
    only: plan?.due,
    keepsOutputs: keepsProducts,
    remap(fileName, { text, sourceFileName = "" }) {
      const [file, expansion] = [project.files.get(sourceFileName), expanded.get(sourceFileName)];
      return file && expansion ? remapOutput(fileName, text, file.source, expansion) : text;
    },
  });
  const result = { ...stop([...unparsed, ...emitted.diagnostics], emitted.emitSkipped), outputs: emitted.emittedFiles };
  return emitted.outputs ? finish(result, emitted.outputs) : result;
}
