import type { ClassModel, FieldShape } from "../model/classes/class-model.js";
import type { Span } from "../text/span-map.js";

/** Where to report a field: at one of its options, at its name, or at the class that inherits it. */
export function placeOfField(model: ClassModel, field: FieldShape, option?: string): Span {
  const spec = field.inherited ? undefined : model.spec.fields.find(({ facts }) => facts.name === field.name);
  return (option === undefined ? undefined : spec?.optionSpans[option]) ?? spec?.nameSpan ?? model.spec.nameSpan;
}

/** Where to report a class option, which may have come from a parent or the project. */
export function placeOfOption({ spec }: ClassModel, option: string): Span {
  return spec.optionSpans[option] ?? spec.nameSpan;
}
