// The engine turns text into text and knows no host:
//
//   source ─ parse ─▶ class specs ─ sign ─▶ signed text ─▶ the host's checker
//   expanded text ◀─ emit ─ check ◀─ model ◀───────────────────┘
import type * as ts from "typescript";
import { checkCall } from "./check/calls.js";
import { check } from "./check/check.js";
import { checkSuspects } from "./check/suspects.js";
import { diagnostic, isError, type Diagnostic } from "./diagnostics/diagnostic.js";
import { settleWarnings } from "./diagnostics/silence.js";
import type { CheckedCall } from "./emit/calls/calls.js";
import { emit } from "./emit/emit.js";
import { buildCalls } from "./model/calls.js";
import type { Checker, Range } from "./model/checker.js";
import type { ClassModel } from "./model/classes/class-model.js";
import { buildModels } from "./model/model.js";
import { heritageOf, type Heritage } from "./pin/heritage.js";
import type { PluginOptions } from "./plugin-options.js";
import { parse } from "./parse/parse.js";
import type { OpenModule } from "./parse/reexports.js";
import type { ClassSpec, ModuleSpec, ScopeSpec } from "./parse/spec.js";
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
  /** The calls that are compiled from their type argument, by the statement list that their code goes in. */
  readonly calls: readonly (readonly CheckedCall[])[];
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
  const span = module.classes.at(0)?.decorator ?? module.calls.at(0)?.callee;
  if (!span) return [];
  const problems = options.problems.map((problem) => diagnostic("plugin-option", span, problem));
  return strictNullChecks ? problems : [diagnostic("strict-null-checks", span, {}), ...problems];
}

function byScope<Spec extends { readonly scope: ScopeSpec }>(specs: readonly Spec[]): Spec[][] {
  const groups = new Map<number | undefined, Spec[]>();
  for (const spec of specs) {
    const group = groups.get(spec.scope.close) ?? [];
    group.push(spec);
    groups.set(spec.scope.close, group);
  }
  return [...groups.values()];
}

/** `checker` must see the signed text of this file, and of every annotated file that it imports. */
export function checkFile<Type>(signed: SignedFile, checker: Checker<Type>): CheckedFile {
  const { module, fileName, source, map, options } = signed;
  const ofProject = projectDiagnostics(signed, checker);
  const diagnostics = [...ofProject];
  const faulty = new Map(diagnostics.length > 0 ? module.classes.map((spec) => [spec, [...diagnostics]]) : []);

  const moved = (offset: number): number => map.toGenerated(offset) as number;
  const rangeOf = ({ start, end }: Span): Range => ({ fileName, offset: moved(start), end: moved(end - 1) + 1 });
  const scopes = byScope(ofProject.length > 0 ? [] : module.classes).map((classes) =>
    buildModels(checker, { module, classes, defaults: options.defaults, rangeOf }).filter((model, _, neighbours) => {
      const found = check(model, neighbours);
      diagnostics.push(...found);
      if (found.some(isError)) faulty.set(model.spec, [...found]);
      return !faulty.has(model.spec);
    }),
  );
  const calls = byScope(module.calls).map((specs) => {
    const { close } = specs[0].scope;
    const site = { fileName, offset: close === undefined ? 0 : moved(close) };
    return buildCalls(checker, { module, calls: specs, site, defaults: options.defaults, rangeOf }).map((model) => {
      const found = ofProject.length > 0 ? [] : checkCall(model);
      diagnostics.push(...found);
      return { model, errors: [...ofProject, ...found].filter(isError) };
    });
  });
  const elsewhere = checkSuspects(module.suspects, checker, (span) => checker.typeAt(rangeOf(span)));
  const all = [...diagnostics, ...elsewhere, ...module.diagnostics].sort((a, b) => a.span.start - b.span.start);
  return {
    signed,
    diagnostics: settleWarnings(source, all, options.warningsAreErrors),
    scopes: scopes.filter((models) => models.length > 0),
    faulty,
    calls,
  };
}

export function expandFile<Type>(signed: SignedFile, checker: Checker<Type>): ExpandedFile {
  const { source, module } = signed;
  const { diagnostics, scopes, faulty, calls } = checkFile(signed, checker);
  const heritages = new Map(scopes.flat().map((model) => [model.spec, heritageOf(model)]));
  const throwing = [...faulty].flatMap(([spec, errors]) => faultyClass(source, module, spec, errors));
  return { diagnostics, heritages, ...rewrite(source, [...emit(source, module, scopes, calls), ...throwing]) };
}
