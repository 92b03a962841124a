import type * as ts from "typescript";
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { Span } from "../text/span-map.js";
import { findAnnotation, readClass } from "./class.js";
import type { ParseContext } from "./context.js";
import type { ClassOptions } from "./facts.js";
import { Imports } from "./imports.js";
import { References, type Marker } from "./references.js";
import type { ClassSpec, ModuleSpec } from "./spec.js";
import { findSuspects } from "./suspects.js";
import { spanOf, type Syntax } from "./syntax.js";

function misplaced(marker: Marker, span: Span): Diagnostic {
  if (marker === "field") return diagnostic("misplaced-field", span, {});
  return marker === "initFields"
    ? diagnostic("misplaced-init-fields", span, {})
    : diagnostic("misplaced-define", span, { name: marker });
}

/** A marker that is called, or used as a decorator, anywhere but in its place. */
function reportMisplaced({ syntax, references, report }: ParseContext): void {
  for (const [node, marker] of references.unclaimed()) {
    const use = syntax.isCallExpression(node.parent) && node.parent.expression === node ? node.parent : node;
    const covered = syntax.isDecorator(use.parent) ? use.parent : use;
    if (covered !== node) report(misplaced(marker, spanOf(node)), covered);
  }
}

/** Finds the annotated classes of a file, from syntax alone. */
export function parse(syntax: Syntax, file: ts.SourceFile, defaults: ClassOptions): ModuleSpec | undefined {
  const references = new References(syntax, file);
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
  const diagnostics: Diagnostic[] = [];
  reportMisplaced(reportingTo(diagnostics));
  const suspects = findSuspects(syntax, file, imports, annotatedNodes);
  if ([classes, diagnostics, suspects.arguments, suspects.subclasses].every(({ length }) => length === 0))
    return undefined;

  const { names, bindings, classPaths, evaluated } = references;
  const importsEnd =
    file.statements.findLast((each) => syntax.isImportDeclaration(each) || syntax.isImportEqualsDeclaration(each))
      ?.end ?? 0;
  return {
    imports: references.runtimeImports(),
    importsEnd,
    classes,
    names,
    bindings,
    classPaths,
    evaluated,
    diagnostics,
    suspects,
    muted,
  };
}
