import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { ClassModel } from "../model/classes/class-model.js";
import { FACTS_VERSION, aliasOfField } from "../parse/facts.js";
import { placeOfField } from "./places.js";

export function checkFrozen({ name, spec, options, parent, isError }: ClassModel): Diagnostic[] {
  if (options.frozen) return isError ? [diagnostic("frozen-error", spec.decorator, { class: name })] : [];
  return parent?.options.frozen
    ? [diagnostic("mutable-subclass", spec.nameSpan, { class: name, parent: parent.facts.name })]
    : [];
}

export function checkInheritedHash({ name, spec, inherits }: ClassModel): Diagnostic[] {
  const equals = spec.members.get("equals");
  return equals && !spec.members.has("hashCode") && inherits("hashCode")
    ? [diagnostic("inherited-hash", equals, { class: name })]
    : [];
}

export function checkDeclaredFields({ spec, parent }: ClassModel): Diagnostic[] {
  return [...spec.declaredProperties]
    .filter(([field]) => parent?.fields.some(({ facts }) => facts.name === field))
    .map(([field, span]) => diagnostic("declared-field", span, { field, parent: parent?.facts.name ?? "" }));
}

export function checkRedeclaredKeys(model: ClassModel): Diagnostic[] {
  const { parent } = model;
  return (parent?.fields ?? []).flatMap(({ facts: above }) => {
    const field = model.fields.find(({ name }) => name === above.name);
    const key = aliasOfField(above);
    if (!parent || !field || above.init === false || key === field.alias || key === field.name) return [];
    const values = { field: field.name, key, parent: parent.facts.name };
    return [diagnostic("changed-key", placeOfField(model, field, "alias"), values)];
  });
}

/** A generated constructor passes nothing up, and sets its parent's fields only once `super` has returned. */
function obstacleToSuper({ parent, parentNeedsArguments }: ClassModel): { parent: string; reason: string } | undefined {
  if (parentNeedsArguments) return { parent: "its parent", reason: "needs arguments" };
  if (!parent) return undefined;
  const byHand = "is written by hand";
  for (const { name, declaresConstructor, initializerReads } of parent.interposed) {
    if (declaresConstructor) return { parent: name, reason: byHand };
    const field = initializerReads.find((read) => parent.fields.some(({ facts }) => facts.name === read));
    if (field !== undefined) return { parent: name, reason: `reads the field '${field}' in a property's initializer` };
  }
  return parent.facts.ownConstructor && { parent: parent.facts.name, reason: byHand };
}

export function checkParent(model: ClassModel): Diagnostic[] {
  const { name, spec, parent, ancestors } = model;
  if (!spec.parent) return [];
  const { span } = spec.parent;
  const newer = ancestors.find(({ version }) => version > FACTS_VERSION);
  if (newer) return [diagnostic("newer-parent", span, { parent: newer.name })];
  if (parent && !spec.parent.name) return [diagnostic("unnamed-parent", span, { class: name })];
  if (parent?.lacksTypeArguments) return [diagnostic("parent-type-arguments", span, { parent: parent.facts.name })];
  const obstacle = !spec.facts.ownConstructor && obstacleToSuper(model);
  return obstacle ? [diagnostic("parent-constructor", span, { class: name, ...obstacle })] : [];
}
