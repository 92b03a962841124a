import type { ClassModel, FieldModel } from "../../model/classes/class-model.js";
import { flattenFields, flattenOptions } from "../../model/classes/flatten.js";
import { isAllNative } from "../../model/json/forms.js";
import { quote, templateText } from "../../text/quote.js";
import { isLeaf } from "../types/compare.js";
import { declareSlots, fieldOf, method, slotOf, type Emitting } from "./context.js";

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

export function emitToString(emitting: Emitting): string {
  const { model, spec, runtime: rt } = emitting;
  const shown = fieldsToPrint(model)?.filter(({ facts }) => facts.repr !== false);
  if (!shown) return "";
  const formats = shown.some(({ facts }) => facts.repr === "custom");
  const isFlat = !formats && shown.every(({ type }) => isLeaf(type));
  const isScalars = shown.every(({ type }) => isAllNative(type));
  const show = isFlat ? (isScalars ? "showScalar" : "showLeaf") : "show";
  const parts = shown.map((field) => {
    const value = fieldOf("this", field);
    const text = field.facts.repr === "custom" ? `showBy(${slotOf(field)}, ${value}, this)` : `${show}(${value})`;
    return `${templateText(field.name)}=\${${rt}.${text}}`;
  });
  const owner = `this, ${spec.binding}, ${quote(model.name)}`;
  const fields = parts.join(", ");
  return method(
    emitting,
    "toString",
    formats && declareSlots(emitting),
    isFlat ? `return \`\${${rt}.titleOf(${owner})}(${fields})\`;` : `return ${rt}.repr(${owner}, () => \`${fields}\`);`,
  );
}
