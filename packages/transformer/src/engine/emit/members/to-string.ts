import { quote, templateText } from "../../text/quote.js";
import { declareSlots, fieldOf, method, slotOf, type Emitting } from "./context.js";

export function emitToString(emitting: Emitting): string {
  const { model, spec, runtime: rt } = emitting;
  // An error prints as a native one, and a parent's `repr: false` holds. Either way the method is inherited.
  if (model.isError || model.options.repr === false) return "";
  const shown = model.fields.filter(({ facts }) => facts.repr !== false);
  const parts = shown.map((field) => {
    const value = fieldOf("this", field);
    return `${templateText(field.name)}=\${${field.facts.repr === "custom" ? `${rt}.showBy(${slotOf(field)}, ${value}, this)` : `${rt}.show(${value})`}}`;
  });
  return method(
    emitting,
    "toString",
    shown.some(({ facts }) => facts.repr === "custom") && declareSlots(emitting),
    `return ${rt}.repr(this, ${spec.binding}, ${quote(model.name)}, () => \`${parts.join(", ")}\`);`,
  );
}
