import type { FieldShape } from "../../model/classes/class-model.js";
import { jsonInput, readsOwnTypeToo } from "../../model/json/problems.js";
import { declareReader, type ReadSite, type TypeReader } from "./reader.js";

/** Reads what a field's converter takes, or else the field's own type. */
export function readConvertible(reader: TypeReader, field: FieldShape, site: ReadSite): string {
  const { scope, reading } = reader;
  const { data, key, depth, omissible } = site;
  const input = jsonInput(field, scope.shapeOf);
  if (input && !readsOwnTypeToo(field, input, scope.shapeOf)) return reader.read(input, site);
  const readers = `${input ? reader.functionOf(input) : "undefined"}, ${reader.functionOf(field.type)}`;
  return `${omissible ? `${data} === undefined ? undefined : ` : ""}${scope.rt}.readConvertible(${data}, ${reading}, ${key}, ${depth}, ${readers})`;
}

/** The function that a generic class is given for a field, once its type arguments are known. */
export function fieldReader(outer: TypeReader, field: FieldShape): string {
  if (!field.input) return outer.functionOf(field.type);
  const builder = outer.scope.file.newFunction();
  const { reader, site } = declareReader(outer, builder, true);
  const read = readConvertible(reader, field, site);
  return `${builder.parameterList()} => ${read}`;
}
