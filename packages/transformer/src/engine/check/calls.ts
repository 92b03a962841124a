import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { CallModel } from "../model/calls.js";
import { formOf, libraryOf } from "../model/json/forms.js";
import { problemOfType } from "../model/json/problems.js";
import type { TypedCall } from "../parse/markers.js";
import type { Span } from "../text/span-map.js";
import { holds } from "./types.js";

function checkShape({ spec, type, shapeOf }: CallModel, place: Span): Diagnostic[] {
  const values = { field: spec.variable ?? spec.typeText };
  if (holds(type, "endless")) return [diagnostic("endless-type", place, values)];
  if (holds(type, "unresolved")) return [{ ...diagnostic("unresolved-type", place, values), explainedBy: place }];
  // Without a schema, a type that JSON cannot carry still serves `is`.
  const reason =
    spec.options.jsonSchema &&
    (problemOfType(type, "read", shapeOf, true) ?? problemOfType(type, "write", shapeOf, true));
  return reason ? [diagnostic("not-json", place, { reason })] : [];
}

function checkCodec({ spec, type }: CallModel, place: Span): Diagnostic[] {
  if (spec.byConstructor || libraryOf(type)) return [];
  const isClass = (type.kind === "class" || type.kind === "global") && formOf(type) === "codec";
  const fix = isClass
    ? `Pass its class instead, as in registerCodec(${type.name}, { decode, encode })`
    : "To give it another form in JSON, give the field a converter and encode";
  const found = diagnostic("untied-codec", place, { type: spec.typeText, fix });
  return [type.kind === "unresolved" ? { ...found, explainedBy: place } : found];
}

/** `place` is the type argument. */
const RULES: Record<TypedCall, (model: CallModel, place: Span) => Diagnostic[]> = {
  shape: checkShape,
  registerCodec: checkCodec,
};

/** Every mistake in a call that is compiled from its type argument. */
export function checkCall(model: CallModel): readonly Diagnostic[] {
  const { spec, openParameter: parameter } = model;
  if (!spec.type || spec.diagnostics.length > 0) return spec.diagnostics;
  if (parameter) return [diagnostic("open-type", spec.type, { call: spec.name, parameter })];
  return RULES[spec.name](model, spec.type);
}
