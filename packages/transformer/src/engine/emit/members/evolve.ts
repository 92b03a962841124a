import type { FieldModel } from "../../model/classes/class-model.js";
import { hasExemptDefault, hasSparableCheck, isClearable } from "../../model/classes/construction.js";
import { block, indent, lines, objectLiteral } from "../../text/code.js";
import { member, property, quote } from "../../text/quote.js";
import { parameter } from "../access.js";
import { rebuildInstance } from "./constructor.js";
import { declareSlots, slotOf, staticMethod, type Emitting } from "./context.js";

/** What the constructor must be given for a field to come out as it is in `self`. */
function unchanged({ model, runtime: rt }: Emitting, field: FieldModel): string {
  const current = member("self", field.name);
  let carried = field.facts.converter ? `${rt}.keep(${current})` : current;
  if (isClearable(model, field)) carried = `${current} === undefined ? ${rt}.CLEARED : ${current}`;
  return hasExemptDefault(field) ? `${rt}.unlessExempt(${slotOf(field)}, self, ${carried})` : carried;
}

function evolveBody(emitting: Emitting): string {
  const { model, scope, runtime: rt } = emitting;
  if (model.facts.ownConstructor === "opaque") return `throw ${rt}.ownConstructor(this);`;
  const name = scope.file.newLocals(["self", "changes", "key", "via", "init", "slots"]);
  const fields = model.fields.filter(({ facts }) => facts.init !== false);
  const values = [
    ...fields.map((field) => ({
      key: field.alias,
      current: unchanged(emitting, field),
      rechecks: hasSparableCheck(field),
    })),
    ...model.nativeKeys.map((key) => ({ key, current: `self.${key}`, rechecks: false })),
  ].map((value) => ({ local: name(value.key), ...value }));
  const rechecks = values.some((value) => value.rechecks);

  const cases = values.map(({ key, local, ...value }) => [
    `case ${quote(key)}:`,
    indent(lines(`${local} = ${member("changes", key)};`, value.rechecks && `via = ${rt}.COPIED;`, "break;")),
  ]);
  return lines(
    fields.some(hasExemptDefault) && declareSlots(emitting),
    values.map(({ local, current }) => `let ${local} = ${current};`),
    rechecks && `let via = ${rt}.CHECKED;`,
    block(
      "for (const key in changes)",
      block("switch (key)", cases, "default:", indent(`throw ${rt}.unknownChange(this, key);`)),
    ),
    `const init: any = ${objectLiteral(
      values.map(({ key, local }) => property(key, local)),
      `"~via": ${rechecks ? "via" : `${rt}.CHECKED`}`,
    )};`,
    `return ${rebuildInstance(emitting)};`,
  );
}

export function emitEvolve(emitting: Emitting): string {
  const body = evolveBody(emitting);
  return staticMethod(
    "~evolve",
    !!emitting.model.parent,
    `(${parameter("self", body)}: any, ${parameter("changes", body)}: any): object`,
    body,
  );
}
