import { DraftBuilder } from "../types/json-draft.js";
import { staticMethod, type Emitting } from "./context.js";
import { anyAncestor } from "./json-common.js";

export function emitSchema(emitting: Emitting): string {
  const { model, spec, scope } = emitting;
  const overrides = anyAncestor(emitting, ({ jsonSchema }) => !!jsonSchema);
  if (!model.options.jsonSchema && !overrides) return "";
  if (!model.options.jsonSchema || model.options.json === false)
    return staticMethod("~schema", overrides, "(): any", "return undefined;");
  const builder = scope.file.newFunction();
  const document = new DraftBuilder(scope, builder).ofClass(model, spec.binding);
  return staticMethod("~schema", overrides, `${builder.parameterList()}: any`, `return ${document};`);
}
