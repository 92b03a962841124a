import type { FieldModel } from "../../model/classes/class-model.js";
import { flattenOptions } from "../../model/classes/flatten.js";
import { refusalOfClass } from "../../model/json/problems.js";
import type { ClassOptions } from "../../parse/facts.js";
import { quoteReadably } from "../../text/quote.js";
import type { Emitting } from "./context.js";

/** Whether some annotated ancestor's options pass a test, and so gave it a static member. */
export function anyAncestor({ model: { ancestors } }: Emitting, test: (options: ClassOptions) => boolean): boolean {
  return ancestors.some((_, index) => test(flattenOptions(ancestors.slice(0, index + 1))));
}

export function inheritsJsonCode(emitting: Emitting): boolean {
  return anyAncestor(emitting, ({ json }) => json !== false);
}

/** The statement that stands for the whole method when JSON cannot carry the class. */
export function refusal({ model, runtime }: Emitting, direction: "read" | "write"): string | undefined {
  const reason =
    model.options.json === false
      ? `${model.name} has no JSON code, as it says json: false`
      : refusalOfClass(model, direction, model.shapeOf);
  return reason && `throw ${runtime}.misuse(${quoteReadably(reason)});`;
}

/** Whether the code that names the class with type arguments may pass its own function for this field. */
export function dependsOnTypeArguments({ spec }: Emitting, field: FieldModel): boolean {
  const words = field.spec?.annotation.text.match(/[\w$]+/g);
  return spec.typeParameters.some(({ name }) => words?.includes(name) ?? true);
}
