// What constructing a class involves, which the constructor, `evolve` and `structure` must agree on.
import { isLate, isOmissible } from "../../parse/facts.js";
import { admits, isScalar, isUnchecked } from "../types/queries.js";
import { MAX_LABEL } from "../types/unions.js";
import type { ClassModel, FieldModel, ParentModel } from "./class-model.js";

/** Whether the field's validators are tested in place, and the runtime is asked only about a value that fails. */
function hasOnlyInlineRules(field: FieldModel): boolean {
  // `structure` tests the rules of the fields that it reads. Those of the others are left to the constructor.
  return !field.facts.validator || (!!field.rule && field.readFromJson && !hasExemptDefault(field));
}

/**
 * Whether constructing runs the user's code, which must run once and in its turn. Where it does not, one test decides,
 * and the runtime can work out the faults afterwards.
 */
export function runsCode({ fields, facts, hasPostInit, isError }: ClassModel): boolean {
  const isInert = (field: FieldModel): boolean =>
    !field.facts.converter &&
    (field.facts.default ?? "constant") === "constant" &&
    !isLate(field.facts) &&
    hasOnlyInlineRules(field);
  return hasPostInit || isError || !!facts.ownConstructor || !fields.every(isInert);
}

/** Whether other code stands between `new` and the generated steps. */
export function isWrapped({ facts, spec }: ClassModel): boolean {
  return !!facts.ownConstructor || spec.hasSideEffects;
}

/** Whether constructing comes down to assignments, so that `structure` can make them itself on a blank instance. */
export function onlyStores(model: ClassModel): boolean {
  const isAssigned = ({ guarded, readFromJson, facts }: FieldModel): boolean =>
    !guarded && !facts.partial && readFromJson && (facts.repr ?? true) === true;
  const isRead = model.options.json !== false && !model.spec.abstract;
  return isRead && !runsCode(model) && !isWrapped(model) && model.fields.every(isAssigned);
}

/** Whether `evolve` and `structure` can spare a field its check. That of a scalar costs less than asking. */
export function hasSparableCheck({ typeCheck, type, facts }: FieldModel): boolean {
  return typeCheck && !facts.converter && !isUnchecked(type) && !isScalar(type);
}

export function hasExemptDefault({ facts }: FieldModel): boolean {
  return facts.validateDefault === false && !!facts.default && !!facts.validator;
}

/** Whether a field can come to hold `undefined` although it has a default. */
export function isClearable({ options }: ClassModel, { facts, type }: FieldModel): boolean {
  return !options.frozen && !!facts.default && !facts.converter && admits(type, undefined);
}

/** The type as the user wrote it, when that says more than the label: a union in its own order. */
export function expectedOf({ spec, present }: FieldModel): string {
  const text = spec?.annotation.text.replace(/^\| /, "");
  return text &&
    text.length <= MAX_LABEL &&
    present.kind !== "unknown" &&
    /^("[^"]*"|[\d.]+|null)( \| ("[^"]*"|[\d.]+|null))+$/.test(text)
    ? text
    : present.label;
}

/** How many arguments the parent's signature demands, though it looks only at the first. */
export function requiredArguments({ fields }: ParentModel): number {
  const required = fields.filter(({ facts }) => facts.init !== false && !isOmissible(facts));
  const positional = fields.filter((field) => field.positional);
  return required.some((field) => !field.positional) ? positional.length + 1 : Math.max(1, required.length);
}
