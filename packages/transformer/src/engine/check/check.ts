import { isError, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { ClassModel } from "../model/classes/class-model.js";
import {
  checkAccessors,
  checkCollisions,
  checkComputedNames,
  checkEarlyReads,
  checkKeys,
  checkLateFields,
  checkPositions,
  checkWrittenTypes,
} from "./fields.js";
import {
  checkDeclaredFields,
  checkFrozen,
  checkInheritedHash,
  checkParent,
  checkRedeclaredKeys,
} from "./inheritance.js";
import { checkClassName, checkClassOptions, checkFieldOptions, checkMemberConflicts } from "./options.js";
import { checkPart, warnOfDemandedMethods } from "./parts.js";
import { PITFALLS } from "./pitfalls.js";
import { checkTag } from "./tags.js";
import { checkCompleteness, checkJson, checkOrder } from "./types.js";

/** `neighbours` are the classes of the same scope, this one among them. */
type Rule = (model: ClassModel, neighbours: readonly ClassModel[]) => Diagnostic[];

const RULES: readonly Rule[] = [
  checkClassName,
  checkMemberConflicts,
  checkClassOptions,
  checkFieldOptions,
  checkCollisions,
  checkEarlyReads,
  checkKeys,
  checkPositions,
  checkLateFields,
  checkAccessors,
  checkComputedNames,
  checkWrittenTypes,
  checkFrozen,
  checkInheritedHash,
  checkDeclaredFields,
  checkRedeclaredKeys,
  checkParent,
  checkPart,
  checkCompleteness,
  checkOrder,
  checkJson,
  checkTag,
  ...PITFALLS,
  warnOfDemandedMethods,
];

/** Every mistake in a class. One that could not be read properly is not checked, as the findings would be echoes. */
export function check(model: ClassModel, neighbours: readonly ClassModel[]): readonly Diagnostic[] {
  const { diagnostics } = model.spec;
  const found = diagnostics.some(isError)
    ? diagnostics
    : [...diagnostics, ...RULES.flatMap((rule) => rule(model, neighbours))];
  // Warnings wait until the errors are mended.
  return found.some(isError) ? found.filter(isError) : found;
}
