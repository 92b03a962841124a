// Which classes and types can be read the quick way: with none of the user's code run, so that it can be given up.
import { isGeneric } from "../../sign/types.js";
import type { ClassModel, ClassShape, FieldShape, ShapeLookup } from "../classes/class-model.js";
import { isAllNative, variantOf } from "./forms.js";
import { jsonProblems } from "./problems.js";
import { admits, isRecursive, isUnchecked } from "../types/queries.js";
import type { TypeNode, UnionType } from "../types/nodes.js";
import { planFor, untoldGroups, type Plan } from "./variants.js";

export function planOf({ members }: UnionType, shapeOf: ShapeLookup): Plan {
  return planFor(members.map((member) => variantOf(member, shapeOf)));
}

/** Whether constructing the class comes down to storing what JSON holds, as far as its phantom tells. */
function onlyStores({ facts, options, fields, isError, hasPostInit, isSubclass }: ClassShape): boolean {
  const isStored = ({ facts: field, readFromJson }: FieldShape): boolean =>
    readFromJson &&
    !(field.converter ?? field.validator ?? field.onSet ?? options.onSet) &&
    (field.default ?? "constant") === "constant" &&
    (field.repr ?? true) === true;
  const runsCode = isError || hasPostInit || isSubclass || !!facts.ownConstructor;
  return !runsCode && options.json !== false && options.unknownKeys !== "reject" && fields.every(isStored);
}

/**
 * Whether a type can be read the quick way. Classes more than `levels` down are taken on trust, which keeps the build
 * linear: a wrong guess costs one wasted attempt at run time.
 */
export function isQuick(type: TypeNode, shapeOf: ShapeLookup, levels = 2): boolean {
  if (isUnchecked(type) || isAllNative(type)) return true;
  const isQuickPart = (part: TypeNode): boolean => isQuick(part, shapeOf, levels);
  switch (type.kind) {
    case "nullable":
      return isQuickPart(type.inner);
    case "array":
      // JSON writes an element that is `undefined` as `null`.
      if (!isUnchecked(type.element) && admits(type.element, undefined)) return false;
      return !isRecursive(type) && isQuickPart(type.element);
    case "union":
      if (!type.members.every((member) => member.kind === "class" && isQuickPart(member))) return false;
      return levels === 0 || untoldGroups(planOf(type, shapeOf)).length === 0;
    case "class":
      if (!type.annotated || type.abstract || type.specialised.length > 0) return false;
      return levels === 0 || isQuickClass(shapeOf(type), shapeOf, levels - 1);
    default:
      return false;
  }
}

function isQuickClass(shape: ClassShape, shapeOf: ShapeLookup, levels?: number): boolean {
  return onlyStores(shape) && shape.fields.every(({ type }) => isQuick(type, shapeOf, levels));
}

export function hasQuickReader(model: ClassModel): boolean {
  const { spec, shapeOf } = model;
  const isPlain = !spec.parent && !spec.abstract && !spec.hasSideEffects && !isGeneric(spec);
  return isPlain && isQuickClass(model, shapeOf) && jsonProblems(model, "read", shapeOf).length === 0;
}
