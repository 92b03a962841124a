// `~takes` checks a value against what a field's converter takes.
import type { FieldModel } from "../../model/classes/class-model.js";
import { expectedOf } from "../../model/classes/construction.js";
import type { TypeNode } from "../../model/types/nodes.js";
import { admits, isAny, isUnchecked } from "../../model/types/queries.js";
import { block, indent, lines, when } from "../../text/code.js";
import { quote } from "../../text/quote.js";
import type { Code } from "../function-builder.js";
import { checkStatement, type Checking } from "../types/check.js";
import { staticMethod, type Emitting } from "./context.js";

function checkInput(checking: Checking, field: FieldModel, input: TypeNode, value: Code, name: Code): string {
  const { scope, faults } = checking;
  if (!isUnchecked(input)) {
    const expected = input.label.replace(/ \| undefined$/, "");
    return checkStatement(checking, input, { value, key: name, expected, isProperty: true });
  }
  // `Number` and `String` take `any`, and would turn a missing value into `NaN` or `"undefined"`.
  if (!isAny(input) || admits(field.present, undefined)) return "";
  const missing = `${scope.rt}.mismatch(${faults}, ${name}, ${quote(expectedOf(field))}, ${value})`;
  return when(`${value} === undefined`, `${faults} = ${missing};`);
}

export function emitTakes({ model, scope, runtime }: Emitting): string {
  if (!model.fields.some(({ input }) => input)) return "";
  const builder = scope.file.newFunction();
  const [name, value] = [builder.parameter("name", "string"), builder.parameter("value", "any")];
  const faults = builder.local("faults");
  const cases = model.fields.flatMap((field) => {
    const check = field.input && checkInput({ scope, builder, faults }, field, field.input, value, name);
    return check ? [`case ${quote(field.name)}:`, indent(lines(check, "break;"))] : [];
  });
  const body =
    cases.length > 0
      ? [`let ${faults}: ${runtime}.Faults;`, block(`switch (${name})`, cases), `return ${faults};`]
      : "return undefined;";
  const overrides = model.ancestors.some(({ fields }) => fields.some(({ converter }) => converter));
  return staticMethod("~takes", overrides, `${builder.parameterList()}: ${runtime}.Faults`, body);
}
