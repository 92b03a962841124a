// The warnings about a class that need its types or its parents.
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { ClassModel } from "../model/classes/class-model.js";
import { comparedBy } from "../model/classes/comparing.js";
import type { ClassType, TypeNode } from "../model/types/nodes.js";
import { reachable } from "../model/types/queries.js";
import type { FieldFacts } from "../parse/facts.js";
import type { FieldSpec } from "../parse/spec.js";
import { placeOfField } from "./places.js";

const REPLACEABLE = [
  ["toJSON", "json"],
  ["equals", "eq"],
] as const;

function warnOfReplacedMethods({ name, spec, facts, members, forebears }: ClassModel): Diagnostic[] {
  return REPLACEABLE.flatMap(([member, option]) => {
    const parent = forebears.find(({ methods }) => methods.includes(member));
    if (!members.includes(member) || facts.options?.[option] !== undefined || !parent?.written.includes(member))
      return [];
    return [diagnostic("replaced-method", spec.nameSpan, { class: name, parent: parent.name, member, option })];
  });
}

function droppedOptions(above: FieldFacts, { facts, optionSpans }: FieldSpec): string[] {
  const isUnset = (option: string): boolean => !optionSpans[option];
  const isWritten = isUnset("json") && isUnset("secret") && !facts.private && facts.init !== false;
  const dropped = {
    "a converter": above.converter && isUnset("converter"),
    "a validator": above.validator && isUnset("validator"),
    "'repr: false'": above.repr === false && isUnset("repr") && isUnset("secret"),
    [`'json: ${JSON.stringify(above.json)}'`]: (above.json === false || above.json === "read") && isWritten,
    "'protected', which keeps it out of JSON": above.private && above.json === undefined && isWritten,
  };
  return Object.keys(dropped).filter((option) => dropped[option]);
}

function warnOfDroppedOptions({ spec, parent }: ClassModel): Diagnostic[] {
  return (parent?.fields ?? []).flatMap(({ facts: above }) => {
    const field = spec.fields.find(({ facts }) => facts.name === above.name);
    const options = field ? droppedOptions(above, field).join(", ") : "";
    if (!parent || !field || !options) return [];
    return [diagnostic("dropped-option", field.nameSpan, { field: above.name, parent: parent.facts.name, options })];
  });
}

function warnOfStaleDefaults({ spec, fields, options }: ClassModel): Diagnostic[] {
  // `pin` writes `readonly` on every field of a frozen class, so there the word says nothing.
  const readonlyCounts = !(spec.pinned && options.frozen);
  return spec.fields.flatMap(({ facts, readonly, reads, nameSpan }) => {
    if (facts.init !== undefined || !((readonly && readonlyCounts) || facts.private)) return [];
    const other = reads.default.find((read) => fields.some(({ name }) => name === read));
    return other === undefined ? [] : [diagnostic("stale-default", nameSpan, { field: facts.name, other })];
  });
}

/** Only a circle that a redeclared field closes is reported. Within one class, the compiler objects to a read ahead. */
function warnOfCircles({ spec, computingOrder, inherits }: ClassModel): Diagnostic[] {
  return computingOrder.circles.flatMap((circle) => {
    const redeclared = inherits(circle.other) && spec.fields.find(({ facts }) => facts.name === circle.other);
    return redeclared ? [diagnostic("circular-default", redeclared.nameSpan, circle)] : [];
  });
}

function warnOfIgnoredState({ name, spec, fields, forebears, isError }: ClassModel): Diagnostic[] {
  const span = spec.parent?.span ?? spec.nameSpan;
  const isIgnored = (property: string): boolean =>
    !fields.some((field) => field.name === property) && !(isError && ["name", "message", "cause"].includes(property));
  for (const { name: parent, annotated, collection, data } of forebears) {
    // What lies above an annotated class has been reported there.
    if (annotated) break;
    const property = data.find(isIgnored);
    if (!collection && property === undefined) continue;
    const [state, fix] = collection
      ? ["the elements", `Hold the ${parent} in a field instead`]
      : [`'${property}'`, `Annotate ${parent}, or make the property #private`];
    return [diagnostic("ignored-state", span, { class: name, parent, state, fix })];
  }
  return [];
}

function warnOfUsesBeforeInit({ spec, inherits }: ClassModel): Diagnostic[] {
  return spec.usesBeforeInit
    .filter(
      ({ field, assigns }) => spec.fields.some(({ facts }) => facts.name === field) && (assigns || !inherits(field)),
    )
    .map(({ span, field, assigns }) => {
      const [effect, fix] = assigns
        ? ["it will overwrite this value", "Pass the value to initFields"]
        : ["it is undefined here", "Use the constructor's parameter, or a default that reads 'this'"];
      return diagnostic("before-init-fields", span, { field, effect, fix });
    });
}

function warnOfMergedProperties({ name, spec, mergedProperties }: ClassModel): Diagnostic[] {
  if (mergedProperties.length === 0) return [];
  const keys = `The merged interface's ${mergedProperties.map((each) => `'${each}'`).join(", ")}`;
  return [diagnostic("unchecked-keys", spec.nameSpan, { keys, class: name, fix: "Declare each in the class body" })];
}

function warnOfUnhashedFields(model: ClassModel): Diagnostic[] {
  if (!model.members.includes("hashCode")) return [];
  // The runtime can hash the fields that a generated `equals` compares.
  const isOpaque = (type: TypeNode): type is ClassType =>
    type.kind === "class" &&
    type.methods.includes("equals") &&
    !type.methods.includes("hashCode") &&
    (!type.annotated || !!model.shapeOf(type).facts.own?.includes("equals"));
  return model.fields.flatMap((field) => {
    const type = field.spec && comparedBy(field.facts, "hash") === "value" && [...reachable(field.type)].find(isOpaque);
    return type
      ? [diagnostic("unhashed-field", placeOfField(model, field), { field: field.name, type: type.name })]
      : [];
  });
}

export const PITFALLS = [
  warnOfReplacedMethods,
  warnOfDroppedOptions,
  warnOfStaleDefaults,
  warnOfCircles,
  warnOfIgnoredState,
  warnOfUsesBeforeInit,
  warnOfMergedProperties,
  warnOfUnhashedFields,
];
