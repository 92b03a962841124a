import type { FieldShape } from "../../model/classes/class-model.js";
import { isReadable, jsonInput } from "../../model/json/problems.js";
import { isUnchecked } from "../../model/types/queries.js";
import { parameter } from "../access.js";
import type { Scope } from "../scope.js";
import { readFunction, readValue, WHOLE, type ReadSite } from "./read.js";

/** Reads what a field's converter takes, or else the field's own type. */
export function readConvertible(scope: Scope, field: FieldShape, site: ReadSite): string {
  const { data, key, depth, omissible } = site;
  const input = jsonInput(field, scope.shapeOf);
  const ownIsNoHelp =
    input && (isUnchecked(input) || input.label === field.present.label || !isReadable(field.type, scope.shapeOf));
  if (ownIsNoHelp) return readValue(scope, input, site);
  const readers = `${input ? readFunction(scope, input) : "undefined"}, ${readFunction(scope, field.type)}`;
  return `${omissible ? `${data} === undefined ? undefined : ` : ""}${scope.rt}.readConvertible(${data}, reading, ${key}, ${depth}, ${readers})`;
}

/** The function that a generic class is given for a field, once its type arguments are known. */
export function fieldReader(scope: Scope, field: FieldShape): string {
  if (!field.input) return readFunction(scope, field.type);
  const read = readConvertible(scope, field, WHOLE);
  const [reading, key, depth] = ["reading", "key", "depth"].map((name) => parameter(name, read));
  return `(data: any, ${reading}: ${scope.rt}.Reading, ${key}: ${scope.rt}.Key, ${depth}: number) => ${read}`;
}
