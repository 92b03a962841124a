import type * as ts from "typescript";
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";
import { RUNTIME_SPECIFIERS } from "../file-kinds.js";
import { contains, type Span } from "../text/span-map.js";
import { readCall } from "./calls.js";
import { findAnnotation, readClass } from "./class.js";
import type { ParseContext } from "./context.js";
import type { ClassOptions } from "./facts.js";
import { endOfOpeningImports, Imports } from "./imports.js";
import { asMarker, isPartCall, isTypedCall, type Marker } from "./markers.js";
import { importTracer, reexportsOf, type OpenModule } from "./reexports.js";
import { References } from "./references.js";
import type { CallSpec, ClassSpec, ModuleSpec } from "./spec.js";
import { findSuspects } from "./suspects.js";
import { spanOf, type Syntax } from "./syntax.js";

function misplaced(marker: Marker, span: Span): Diagnostic {
  if (marker === "field") return diagnostic("misplaced-field", span, {});
  if (isPartCall(marker))
    return diagnostic("invalid-part", span, {
      problem: `${marker} stands only after the 'extends' of an annotated class`,
    });
  return marker === "initFields"
    ? diagnostic("misplaced-init-fields", span, {})
    : diagnostic("misplaced-define", span, { name: marker });
}

/** A marker that is called, or used as a decorator, anywhere but in its place. */
function reportMisplaced({ syntax, references, report }: ParseContext): void {
  for (const [node, marker] of references.unclaimed()) {
    const use = syntax.isCallExpression(node.parent) && node.parent.expression === node ? node.parent : node;
    const covered = syntax.isDecorator(use.parent) ? use.parent : use;
    if (covered !== node && !isTypedCall(marker)) report(misplaced(marker, spanOf(node)), covered);
  }
}

/** A file that imports a marker under another name has nothing in its text to show that it is annotated. */
function reportRenamed({ syntax, imports, report }: ParseContext, file: ts.SourceFile): void {
  for (const { exported, origin } of reexportsOf(syntax, file, imports)) {
    const marker = RUNTIME_SPECIFIERS.includes(origin.specifier) && asMarker(origin.name);
    if (marker && exported && exported.text !== marker)
      report(diagnostic("unseen-marker", spanOf(exported), { name: exported.text, marker }));
  }
}

/** Finds the annotated classes of a file, from syntax alone. */
export function parse(
  syntax: Syntax,
  file: ts.SourceFile,
  defaults: ClassOptions,
  open?: OpenModule,
): ModuleSpec | undefined {
  const references = new References(syntax, file, importTracer(syntax, file.fileName, open));
  const imports = new Imports(syntax, file);

  const muted: Span[] = [];
  const mute = (covered: ts.Node): void => void muted.push(spanOf(covered));
  const reportingTo = (list: Diagnostic[]): ParseContext => ({
    syntax,
    source: file.text,
    references,
    imports,
    report(found, covered) {
      list.push(found);
      if (covered) mute(covered);
    },
    mute,
  });

  const annotatedNodes = new Set<ts.Node>();
  const classes = references.classes.flatMap((node): ClassSpec[] => {
    const diagnostics: Diagnostic[] = [];
    const context = reportingTo(diagnostics);
    const annotated = findAnnotation(context, node);
    if (annotated) annotatedNodes.add(node);
    return annotated ? [{ diagnostics, ...readClass(context, annotated, defaults) }] : [];
  });
  const calls = references.unclaimed().flatMap(([callee, marker]): CallSpec[] => {
    const { parent } = callee;
    if (!isTypedCall(marker) || !syntax.isCallExpression(parent) || parent.expression !== callee) return [];
    const diagnostics: Diagnostic[] = [];
    const call = readCall(reportingTo(diagnostics), marker, parent);
    // A pinned region may repeat a call, and is gone from the signed text.
    const isPinned = classes.some(({ pinned }) => pinned && contains(pinned, spanOf(parent)));
    return call && !isPinned ? [{ diagnostics, ...call }] : [];
  });
  const diagnostics: Diagnostic[] = [];
  reportMisplaced(reportingTo(diagnostics));
  reportRenamed(reportingTo(diagnostics), file);
  const suspects = findSuspects(reportingTo([]), file, annotatedNodes);
  if ([classes, calls, diagnostics, suspects.nodes, suspects.subclasses].every(({ length }) => length === 0))
    return undefined;

  const { names, bindings, classPaths, evaluated } = references;
  return {
    imports: references.runtimeImports(),
    importsEnd: endOfOpeningImports(syntax, file),
    classes,
    calls,
    names,
    bindings,
    classPaths,
    evaluated,
    diagnostics,
    suspects,
    muted,
  };
}
