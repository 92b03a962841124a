import { block, indent, lines, objectLiteral } from "../../text/code.js";
import { member, property, quote } from "../../text/quote.js";
import { parameter } from "../access.js";
import { rebuildInstance } from "./constructor.js";
import { staticMethod, type Emitting } from "./context.js";
import { hasSparableCheck } from "./initialise.js";

function evolveBody(emitting: Emitting): string {
  const { model, scope, runtime: rt } = emitting;
  if (model.facts.ownConstructor === "opaque") return `throw ${rt}.ownConstructor(this);`;
  const name = scope.file.newLocals();
  const fields = model.fields.filter(({ facts }) => facts.init !== false);
  const values = [
    ...fields.map((field) => {
      const current = member("self", field.name);
      return {
        key: field.key,
        current: field.facts.converter ? `${rt}.keep(${current})` : current,
        rechecks: hasSparableCheck(field),
      };
    }),
    ...model.nativeKeys.map((key) => ({ key, current: `self.${key}`, rechecks: false })),
  ].map((value) => ({ ...value, local: name(value.key) }));
  const rechecks = values.some((value) => value.rechecks);

  const cases = values.map(({ key, local, ...value }) => [
    `case ${quote(key)}:`,
    indent(lines(`${local} = ${member("changes", key)};`, value.rechecks && `via = ${rt}.COPIED;`, "break;")),
  ]);
  return lines(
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
