// What constructing a class involves, which the constructor, `evolve` and `structure` must agree on.
import { isOmissible } from "../../parse/facts.js";
import type { ClassModel, FieldModel, ParentModel } from "./class-model.js";
import { admits, isScalar, isUnchecked } from "../types/queries.js";

/** The constructor's own variables, which would capture these names in the user's code. */
export const CONSTRUCTOR_LOCALS = [
  "init",
  "blank",
  "via",
  "_via",
  "self",
  "slots",
  "checked",
  "faults",
  "sound",
  "arguments",
];

/** A default is copied into generated code, where no local may hide these. */
export function namesInDefaults({ fields }: ClassModel): string[] {
  return fields.flatMap(({ spec }) => [...(spec?.hooks.default?.names ?? [])]);
}

/** Whether the constructor does more than check the types of what it is given, and so can refuse what JSON passed. */
export function checksMore({ fields, facts, hasPostInit }: ClassModel): boolean {
  const refuses = ({ facts: field }: FieldModel): boolean =>
    !!(field.converter ?? field.validator) || (!!field.default && field.default !== "constant");
  return hasPostInit || !!facts.ownConstructor || fields.some(refuses);
}

/**
 * Whether one test of the fields' types is all the checking there is. A required field makes that test fail for
 * whatever is not an options object, unless a string or the like has a property of its name.
 */
export function hasSingleTest(model: ClassModel): boolean {
  const { fields } = model;
  const isRequired = ({ facts, alias, type, typeCheck }: FieldModel): boolean =>
    typeCheck &&
    !isOmissible(facts) &&
    !admits(type, undefined) &&
    ["", 0, Symbol()].every((each) => !(alias in Object(each)));
  const isSpecial = (field: FieldModel): boolean =>
    field.positional || field.facts.init === false || field.alias in Object.prototype || isClearable(model, field);
  return !checksMore(model) && !model.isError && fields.some(isRequired) && !fields.some(isSpecial);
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
  return text && present.kind !== "unknown" && /^("[^"]*"|[\d.]+|null)( \| ("[^"]*"|[\d.]+|null))+$/.test(text)
    ? text
    : present.label;
}

/** How many arguments the parent's signature demands, though it looks only at the first. */
export function requiredArguments({ fields }: ParentModel): number {
  const required = fields.filter(({ facts }) => facts.init !== false && !isOmissible(facts));
  const positional = fields.filter((field) => field.positional);
  return required.some((field) => !field.positional) ? positional.length + 1 : Math.max(1, required.length);
}
