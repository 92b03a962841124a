import type * as ts from "typescript";
import { classicModules } from "../../adapters/classic/open-module.js";
import type { TypeScript } from "../../build/classic/transform/internals.js";
import { createStage } from "../../build/classic/transform/stage.js";
import { SignedDocument } from "../../editor/document.js";
import { mayBeAnnotated, signFile, type PluginOptions } from "../../engine/index.js";
import { pluginOptionsOf } from "../../project/plugin-entry.js";

/** Members that a program has on 5.9 and 6, and that its declarations leave out. */
interface Program extends ts.Program {
  getResolvedModule(
    file: ts.SourceFile,
    name: string,
    mode: ts.ResolutionMode,
  ): ts.ResolvedModuleWithFailedLookupLocations | undefined;
  isSourceOfProjectReferenceRedirect(fileName: string): boolean;
}

export interface SignedProgram {
  readonly program: ts.Program;
  /** By file name. */
  readonly documents: ReadonlyMap<string, SignedDocument>;
}

const programs = new WeakMap<ts.Program, SignedProgram>();

/** A file keeps its tree from one program to the next until it is edited. */
const signings = new WeakMap<ts.SourceFile, { readonly options: string; readonly document?: SignedDocument }>();

/** A file of a referenced project is built under that project's options. */
function optionsByFile(
  references: ts.ResolvedProjectReference["references"],
  found = new Map<string, PluginOptions>(),
): Map<string, PluginOptions> {
  for (const reference of references ?? []) {
    const { fileNames = [], options } = reference?.commandLine ?? {};
    if (found.has(fileNames[0])) continue;
    const plugin = pluginOptionsOf(options?.plugins);
    for (const fileName of fileNames) found.set(fileName, plugin);
    optionsByFile(reference?.references, found);
  }
  return found;
}

function sign(
  typescript: TypeScript,
  program: ts.Program,
  file: ts.SourceFile,
  options: PluginOptions,
): SignedDocument | undefined {
  let signing = signings.get(file);
  if (signing?.options !== JSON.stringify(options)) {
    const isCandidate = mayBeAnnotated(file.fileName, file.text) && program.getSyntacticDiagnostics(file).length === 0;
    const open = classicModules(typescript, program.getCompilerOptions());
    const signed = isCandidate ? signFile(typescript, file, options, open) : undefined;
    const document = signed?.module.classes.length ? new SignedDocument(signed, typescript, file) : undefined;
    signings.set(file, (signing = { options: JSON.stringify(options), document }));
  }
  return signing.document;
}

/** A host that resolves every import as `source` did, and turns to the disk only for those that signing adds. */
function hostLike(typescript: TypeScript, source: Program): ts.CompilerHost {
  const host = typescript.createCompilerHost(source.getCompilerOptions());
  const resolveModuleNameLiterals: ts.CompilerHost["resolveModuleNameLiterals"] = (
    literals,
    fileName,
    reference,
    options,
    file,
  ) =>
    literals.map((literal) => {
      const mode = typescript.getModeForUsageLocation(file, literal, reference?.commandLine.options ?? options);
      return (
        source.getResolvedModule(file, literal.text, mode) ??
        typescript.resolveModuleName(literal.text, fileName, options, host, undefined, reference, mode)
      );
    });
  const readsSources = source
    .getSourceFiles()
    .some(({ fileName }) => source.isSourceOfProjectReferenceRedirect(fileName));
  return Object.assign(host, { resolveModuleNameLiterals, useSourceOfProjectReferenceRedirect: () => readsSources });
}

function create(typescript: TypeScript, source: Program): SignedProgram {
  const own = pluginOptionsOf(source.getCompilerOptions().plugins);
  const referenced = optionsByFile(source.getResolvedProjectReferences());
  const documents = new Map<string, SignedDocument>();
  for (const file of source.getSourceFiles()) {
    const document = sign(typescript, source, file, referenced.get(file.fileName) ?? own);
    if (document) documents.set(file.fileName, document);
  }
  if (documents.size === 0) return { program: source, documents };
  const texts = new Map(Array.from(documents, ([fileName, { signed }]) => [fileName, signed]));
  const stage = createStage(typescript, hostLike(typescript, source), { source, previous: source }, "signed", texts);
  // Making the checker gives each node its parent.
  stage.program.getTypeChecker();
  return { program: stage.program, documents };
}

/** typescript-eslint's program with the signed text. The two share the trees of all other files. */
export function signedProgramOf(typescript: typeof ts, source: ts.Program): SignedProgram {
  let signed = programs.get(source);
  if (!signed) programs.set(source, (signed = create(typescript as TypeScript, source as Program)));
  return signed;
}
