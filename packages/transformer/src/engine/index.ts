// The engine turns text into text and knows no host:
//
//   source ─ parse ─▶ class specs ─ sign ─▶ signed text ─▶ the host's checker
//   expanded text ◀─ emit ─ check ◀─ model ◀───────────────────┘
import type * as ts from "typescript";
import { check } from "./check/check.js";
import { checkSuspects } from "./check/suspects.js";
import { diagnostic, isError, type Diagnostic } from "./diagnostics/diagnostic.js";
import { settleWarnings } from "./diagnostics/silence.js";
import { emit } from "./emit/emit.js";
import type { Checker, Range } from "./model/checker.js";
import type { ClassModel } from "./model/classes/class-model.js";
import { buildModels } from "./model/model.js";
import { heritageOf, type Heritage } from "./pin/heritage.js";
import type { PluginOptions } from "./plugin-options.js";
import { parse } from "./parse/parse.js";
import type { OpenModule } from "./parse/reexports.js";
import type { ClassSpec, ModuleSpec } from "./parse/spec.js";
import type { Syntax } from "./parse/syntax.js";
import { faultyClass } from "./sign/faulty.js";
import { signClass } from "./sign/sign.js";
import { rewrite, type Rewritten } from "./text/rewrite.js";
import type { Span } from "./text/span-map.js";

export { isError, isWarning, withoutEchoes } from "./diagnostics/diagnostic.js";
export { locate } from "./diagnostics/locate.js";
export { mayBeAnnotated, mayHaveDiagnostics } from "./file-kinds.js";
export { applyPins, planPins, type Pin } from "./pin/pin.js";
export { PINNED_MESSAGE } from "./pin/region.js";
export { GENERATED_MEMBERS } from "./parse/facts.js";
export { PIN_END, PIN_START } from "./parse/pinned.js";
export { readPluginOptions, type PluginOptions } from "./plugin-options.js";
export type { Checker, Diagnostic, OpenModule, Rewritten, Syntax };
export type { Segment, Span, SpanMap } from "./text/span-map.js";

/** A file with the signatures of what will be generated: the text that the checker and the editor see. */
export interface SignedFile extends Rewritten {
  readonly fileName: string;
  readonly source: string;
  readonly module: ModuleSpec;
  readonly options: PluginOptions;
}

export interface CheckedFile {
  readonly signed: SignedFile;
  readonly diagnostics: readonly Diagnostic[];
  /** The classes without errors, by the statement list that they stand in. */
  readonly scopes: readonly (readonly ClassModel[])[];
  /** The other classes, with their errors. */
  readonly faulty: ReadonlyMap<ClassSpec, readonly Diagnostic[]>;
}

/** A file with the generated code: the text that is compiled to JavaScript and declarations. */
export interface ExpandedFile extends Rewritten {
  readonly diagnostics: readonly Diagnostic[];
  /** What `pin` must know of each class that has no mistakes. */
  readonly heritages: ReadonlyMap<ClassSpec, Heritage>;
}

/**
 * Needs syntax alone, with parent pointers set. Returns `undefined` for a file that there is nothing to do to. Without
 * `open`, a marker that comes through another module is not recognised, and gets a warning.
 */
export function signFile(
  syntax: Syntax,
  file: ts.SourceFile,
  options: PluginOptions,
  open?: OpenModule,
): SignedFile | undefined {
  const module = parse(syntax, file, options.defaults, open);
  if (!module) return undefined;
  const { fileName, text: source } = file;
  const edits = module.classes.flatMap((spec) => signClass(source, module, spec));
  return { fileName, source, module, options, ...rewrite(source, edits) };
}

function projectDiagnostics(
  { module, options }: SignedFile,
  { strictNullChecks }: Pick<Checker<unknown>, "strictNullChecks">,
): Diagnostic[] {
  const span = module.classes[0]?.decorator;
  if (!span) return [];
  const problems = options.problems.map((problem) => diagnostic("plugin-option", span, problem));
  return strictNullChecks ? problems : [diagnostic("strict-null-checks", span, {}), ...problems];
}

/** `checker` must see the signed text of this file, and of every annotated file that it imports. */
export function checkFile<Type>(signed: SignedFile, checker: Checker<Type>): CheckedFile {
  const { module, fileName, source, map, options } = signed;
  const diagnostics = [...projectDiagnostics(signed, checker)];
  const faulty = new Map(diagnostics.length > 0 ? module.classes.map((spec) => [spec, [...diagnostics]]) : []);
  const byScope = new Map<number | undefined, ClassSpec[]>();
  for (const spec of diagnostics.length > 0 ? [] : module.classes) {
    const classes = byScope.get(spec.scope.close) ?? [];
    classes.push(spec);
    byScope.set(spec.scope.close, classes);
  }

  const moved = (offset: number): number => map.toGenerated(offset) as number;
  const rangeOf = ({ start, end }: Span): Range => ({ fileName, offset: moved(start), end: moved(end - 1) + 1 });
  const scopes = Array.from(byScope.values(), (classes) =>
    buildModels(checker, { module, classes, defaults: options.defaults, rangeOf }).filter((model) => {
      const found = check(model);
      diagnostics.push(...found);
      if (found.some(isError)) faulty.set(model.spec, [...found]);
      return !faulty.has(model.spec);
    }),
  );
  const elsewhere = checkSuspects(module.suspects, checker, (span) => checker.typeAt(rangeOf(span)));
  const all = [...diagnostics, ...elsewhere, ...module.diagnostics].sort((a, b) => a.span.start - b.span.start);
  return {
    signed,
    diagnostics: settleWarnings(source, all, options.warningsAreErrors),
    scopes: scopes.filter((models) => models.length > 0),
    faulty,
  };
}

export function expandFile<Type>(signed: SignedFile, checker: Checker<Type>): ExpandedFile {
  const { source, module } = signed;
  const { diagnostics, scopes, faulty } = checkFile(signed, checker);
  const heritages = new Map(scopes.flat().map((model) => [model.spec, heritageOf(model)]));
  const throwing = [...faulty].flatMap(([spec, errors]) => faultyClass(source, module, spec, errors));
  return { diagnostics, heritages, ...rewrite(source, [...emit(source, module, scopes), ...throwing]) };
}
