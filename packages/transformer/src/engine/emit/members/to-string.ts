import type { ClassModel, FieldModel } from "../../model/classes/class-model.js";
import { flattenFields, flattenOptions } from "../../model/classes/flatten.js";
import { isNative } from "../../model/json/forms.js";
import type { TypeNode } from "../../model/types/nodes.js";
import { membersOf } from "../../model/types/queries.js";
import { quote } from "../../text/quote.js";
import { isLeaf } from "../types/compare.js";
import { shortMethod, type Emitting } from "./context.js";

/** The fields that the inherited `toString` prints, if it is a generated one. */
function printedByAncestor({ ancestors }: ClassModel): string[] {
  const last = ancestors.findLastIndex(
    ({ own }, index) => own?.includes("toString") || flattenOptions(ancestors.slice(0, index + 1)).repr !== false,
  );
  if (last < 0 || ancestors[last].own?.includes("toString")) return [];
  return flattenFields(ancestors.slice(0, last + 1))
    .filter(({ facts }) => facts.repr !== false)
    .map(({ facts }) => facts.name);
}

/** The fields to print, or `undefined` if the method is not to be generated. */
function fieldsToPrint(model: ClassModel): readonly FieldModel[] | undefined {
  // An error prints as a native one.
  if (model.isError || model.facts.own?.includes("toString")) return undefined;
  if (model.options.repr !== false) return model.fields;
  // `repr: false` keeps the inherited method, unless that would give away a value that this class hides.
  const printed = printedByAncestor(model);
  const fields = model.fields.filter(({ name }) => printed.includes(name));
  return fields.some(({ inherited, facts }) => !inherited && facts.repr === false) ? fields : undefined;
}

function holdsOnlyNatives(type: TypeNode): boolean {
  return membersOf(type).every((each) => (each.kind === "array" ? holdsOnlyNatives(each.element) : isNative(each)));
}

export function emitToString(emitting: Emitting): string {
  const { model, spec, runtime: rt } = emitting;
  const shown = fieldsToPrint(model)?.filter(({ facts }) => facts.repr !== false);
  if (!shown) return "";
  const owner = `this, ${spec.binding}`;
  const printsAll = shown.length === model.fields.filter(({ facts }) => facts.repr !== false).length;
  if (printsAll && shown.some(({ facts }) => facts.partial))
    return shortMethod(emitting, "toString", `${rt}.print(${owner}, ${rt}.givenFields(this))`);
  if (!printsAll || shown.some(({ facts, type }) => facts.repr === "custom" || !isLeaf(type))) {
    const names = printsAll ? "" : `, [${shown.map(({ name }) => quote(name)).join(", ")}]`;
    return shortMethod(emitting, "toString", `${rt}.print(${owner}${names})`);
  }
  // The general printer is large, so a flat class keeps it out of a bundle.
  const show = shown.every(({ type }) => holdsOnlyNatives(type)) ? "showScalar" : "showLeaf";
  return shortMethod(emitting, "toString", `${rt}.printFlat(${owner}, ${rt}.${show})`);
}
