import { arrayLiteral, objectLiteral } from "../../text/code.js";
import { literal, property, type Literal } from "../../text/quote.js";
import { SchemaBuilder } from "../types/json-schema.js";
import { staticMethod, type Emitting } from "./context.js";
import { anyAncestor } from "./json-common.js";

export function asCode(value: unknown): string {
  if (Array.isArray(value)) return arrayLiteral(value.map(asCode));
  if (typeof value !== "object" || value === null) return literal(value as Literal);
  return objectLiteral(Object.entries(value).map(([key, item]) => item !== undefined && property(key, asCode(item))));
}

export function emitSchema(emitting: Emitting): string {
  const { model } = emitting;
  const overrides = anyAncestor(emitting, ({ jsonSchema }) => !!jsonSchema);
  if (!model.options.jsonSchema && !overrides) return "";
  const wanted = model.options.jsonSchema && model.options.json !== false;
  return staticMethod(
    "~schema",
    overrides,
    "(): any",
    `return ${wanted ? asCode(new SchemaBuilder(model.shapeOf).document(model)) : "undefined"};`,
  );
}
