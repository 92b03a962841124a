// One field's check at a time, for assignment, converters and `validate`.
import type { FieldModel } from "../../model/classes/class-model.js";
import { expectedOf } from "../../model/classes/construction.js";
import { admits } from "../../model/types/queries.js";
import type { TypeNode } from "../../model/types/nodes.js";
import { block, indent, lines, paragraphs, when } from "../../text/code.js";
import { quote } from "../../text/quote.js";
import { checkStatement } from "../types/check.js";
import { staticMethod, type Emitting } from "./context.js";

type Checked = readonly [field: FieldModel, type: TypeNode, expected: string];

/** `Number` and `String` take `any`, and would turn a missing value into `NaN` or `"undefined"`. */
function demandValue(runtime: string, field: FieldModel): string {
  if (field.input?.label !== "any" || admits(field.present, undefined)) return "";
  return when("value === undefined", `faults = ${runtime}.mismatch(faults, name, ${quote(expectedOf(field))}, value);`);
}

function dispatcher(
  { scope, runtime }: Emitting,
  name: string,
  overrides: boolean,
  checked: readonly Checked[],
): string {
  const namesByCheck = new Map<string, string[]>();
  for (const [field, type, expected] of checked) {
    const check =
      checkStatement(scope, type, { value: "value", key: "name", expected, isProperty: true }) ||
      (type === field.input && demandValue(runtime, field));
    if (check) namesByCheck.set(check, [...(namesByCheck.get(check) ?? []), field.name]);
  }
  if (namesByCheck.size === 0)
    return staticMethod(name, overrides, `(_name: string, _value: any): ${runtime}.Faults`, "return undefined;");
  const cases = Array.from(namesByCheck, ([check, names]) => [
    names.map((each) => `case ${quote(each)}:`),
    indent(lines(check, "break;")),
  ]);
  const body = [`let faults: ${runtime}.Faults;`, block("switch (name)", cases), "return faults;"];
  return staticMethod(name, overrides, `(name: string, value: any): ${runtime}.Faults`, body);
}

export function emitFieldChecks(emitting: Emitting): string {
  const { fields, parent, ancestors } = emitting.model;
  // A converter's field needs both checks even without `typeCheck`, to tell a value that is converted already.
  const own = fields
    .filter(({ typeCheck, input }) => typeCheck || input)
    .map((field): Checked => [field, field.type, expectedOf(field)]);
  const inputs = fields.flatMap((field): Checked[] =>
    field.input ? [[field, field.input, field.input.label.replace(/ \| undefined$/, "")]] : [],
  );
  const inheritsTakes = ancestors.some((ancestor) => ancestor.fields.some(({ converter }) => converter));
  return paragraphs(
    dispatcher(emitting, "~check", !!parent, own),
    inputs.length > 0 && dispatcher(emitting, "~takes", inheritsTakes, inputs),
  );
}
