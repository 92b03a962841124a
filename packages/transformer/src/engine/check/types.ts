import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { ClassModel } from "../model/classes/class-model.js";
import { comparedBy, isOrdered } from "../model/classes/comparing.js";
import { jsonProblems, nestedJsonProblems } from "../model/json/problems.js";
import { holdsOrRecurs, reachable } from "../model/types/queries.js";
import type { TypeNode } from "../model/types/nodes.js";
import { placeOfField } from "./places.js";

export function checkOrder(model: ClassModel): Diagnostic[] {
  if (!model.members.includes("compareTo")) return [];
  return model.fields
    .filter(
      ({ facts, type }) => comparedBy(facts, "order") === "value" && type.kind !== "unresolved" && !isOrdered(type),
    )
    .map((field) =>
      diagnostic("unordered-type", placeOfField(model, field), {
        field: field.name,
        type: field.spec && !field.spec.annotation.initializer ? field.spec.annotation.text : field.present.label,
      }),
    );
}

export function checkJson(model: ClassModel): Diagnostic[] {
  const { json, jsonSchema } = model.options;
  if (json === false || !(json ?? jsonSchema)) return [];
  const problems = [jsonProblems, nestedJsonProblems].flatMap((find) =>
    (["read", "write"] as const).flatMap((direction) => find(model, direction, model.shapeOf)),
  );
  return problems
    .filter(({ field }, index) => problems.findIndex((other) => other.field === field) === index)
    .map(({ field, reason }) => diagnostic("not-json", placeOfField(model, field), { reason }));
}

const mayHaveGap = holdsOrRecurs(({ kind }) => kind === "endless" || kind === "unresolved");

export function holds(type: TypeNode, kind: "endless" | "unresolved"): boolean {
  return mayHaveGap(type) && [...reachable(type)].some((each) => each.kind === kind);
}

export function checkCompleteness(model: ClassModel): Diagnostic[] {
  const parent = model.spec.parent?.span;
  if (parent && model.parentUnresolved)
    return [{ ...diagnostic("unresolved-type", parent, { field: model.name }), explainedBy: parent }];
  return model.fields.flatMap((field) => {
    if (field.facts.typeCheck === false) return [];
    const values = { field: field.name };
    if (holds(field.type, "endless")) return [diagnostic("endless-type", placeOfField(model, field), values)];
    if (!holds(field.type, "unresolved")) return [];
    return [{ ...diagnostic("unresolved-type", placeOfField(model, field), values), explainedBy: field.spec?.span }];
  });
}
