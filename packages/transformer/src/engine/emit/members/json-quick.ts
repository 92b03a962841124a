// `~quick` reads a class whose constructor would only store what it is given. It and the constructor are kept small
// enough for V8 to inline a whole tree of them, so that reading allocates nothing but the result.
import { namesInDefaults } from "../../model/classes/construction.js";
import { isAllNative } from "../../model/json/forms.js";
import { isUnchecked } from "../../model/types/queries.js";
import { condition, copy, lines, when } from "../../text/code.js";
import { member } from "../../text/quote.js";
import { destructure } from "../access.js";
import { nestsBelow, propertyDepth, QUICK_DEPTH } from "../types/depth.js";
import { GIVE_UP, quickTest } from "../types/quick.js";
import { staticMethod, type Emitting } from "./context.js";

export function emitQuick({ model, spec, scope }: Emitting): string {
  const name = scope.file.newLocals(["data", "depth", "self", ...namesInDefaults(model)]);
  const fields = model.fields.map((field) => {
    const written = field.spec?.hooks.default;
    const isBuilt = !isUnchecked(field.type) && !isAllNative(field.type);
    return { field, isBuilt, key: field.jsonName, local: name(field.alias), fallback: written && copy(written.span) };
  });
  // Scalars go first, so that a wrong one wastes no building.
  const tests = [...fields]
    .sort((a, b) => Number(a.isBuilt) - Number(b.isBuilt))
    .flatMap(({ field, local }) => quickTest(scope, field.type, local, propertyDepth(field.type)) ?? []);
  const unusual = [
    `this !== ${spec.binding}`,
    "(this as any).beforeStructure",
    "data == null",
    `data.constructor !== ${scope.global("Object")}`,
    // A caller that was compiled against a flatter version of this class passes no depth.
    ...(nestsBelow(model) ? [`!(depth <= ${QUICK_DEPTH})`] : []),
  ];
  const skipped = "undefined, ".repeat(model.fields.filter(({ positional }) => positional).length + 1);
  const refusals = tests.map(({ fails, operator }) => (operator === "||" ? `(${fails})` : fails));

  const body = lines(
    when(condition("||", unusual), GIVE_UP),
    destructure(scope, fields.some(({ isBuilt }) => isBuilt) ? "let" : "const", "data", fields),
    refusals.length > 0 && when(condition("||", refusals), GIVE_UP),
    `const self = new (this as any)(${skipped}this);`,
    fields.map(({ field, local }) => `${member("self", field.name)} = ${local};`),
    `return self.postInit ? undefined : ${model.options.frozen ? `${scope.global("Object")}.freeze(self)` : "self"};`,
  );
  return staticMethod("~quick", false, `(data: any${nestsBelow(model) ? ", depth: number" : ""}): any`, body);
}
