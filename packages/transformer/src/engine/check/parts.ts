// The rules for parts of a class: those made by `partial`, `pick` or `omit`, and by TypeScript's mapped types.
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { ClassModel } from "../model/classes/class-model.js";
import { reachable } from "../model/types/queries.js";
import { placeOfField } from "./places.js";

export function checkPart({ name, spec, facts, hasPostInit }: ClassModel): Diagnostic[] {
  const { parent } = spec;
  if (!parent?.part || !facts.part) return [];
  const { steps, source, unknown = [] } = facts.part;
  const { nameSpans } = parent.part;
  const invalid = (problem: string, span = parent.span): Diagnostic => ({
    ...diagnostic("invalid-part", span, { problem }),
    explainedBy: span,
  });
  if (!source)
    return [
      invalid(`${steps[0].kind} takes a class that is annotated with @define or @frozen`, parent.part.source?.span),
    ];
  if (facts.ownConstructor) return [invalid(`${name} cannot write its own constructor, but a subclass of it can`)];
  if (unknown.length > 0)
    return unknown.map((field) => invalid(`'${field}' is not among the fields to choose from`, nameSpans.get(field)));
  const dropsPostInit = source.hasPostInit && !hasPostInit && steps.every(({ kind }) => kind !== "partial");
  return dropsPostInit ? [diagnostic("dropped-post-init", parent.span, { class: name, source: source.name })] : [];
}

export function warnOfDemandedMethods(model: ClassModel): Diagnostic[] {
  return model.fields.flatMap((field) => {
    for (const type of field.spec ? reachable(field.type) : []) {
      if (type.kind !== "object" || type.demandsMethodsOf === undefined) continue;
      const values = { field: field.name, type: type.label, class: type.demandsMethodsOf };
      return [diagnostic("mapped-methods", placeOfField(model, field), values)];
    }
    return [];
  });
}
