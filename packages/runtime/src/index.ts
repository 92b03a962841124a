export { define, field, frozen, initFields, shape } from "./declare/markers.js";
export type { ClassOptions, Converter, FieldOptions, Setter, ShapeOptions, Validator } from "./declare/options.js";
export type { Shape } from "./types/shape.js";
export { is } from "./check/is.js";
export { omit, partial, pick } from "./declare/parts.js";
export type { Data } from "./declare/part-types.js";

export { evolve } from "./construct/evolve.js";
export { validate } from "./construct/validate.js";
export { registerSubclasses } from "./describe/family.js";
export { fields, fieldsDict, has } from "./describe/fields.js";
export type { IssueCode } from "./types/faults.js";
export type { Field } from "./types/field.js";
export { fieldErrors } from "./errors/field-errors.js";
export { ValidationError, type Issue } from "./errors/validation-error.js";
export { withContext } from "./rules/context.js";

export * from "./compare/public.js";
export { asdict } from "./plain/asdict.js";
export { astuple } from "./plain/astuple.js";

export * as converters from "./converters.js";
export * as filters from "./filters.js";
export * as setters from "./setters.js";
export * as validators from "./validators.js";

export type { Json } from "./declare/json-type.js";
export { jsonSchema, type JsonSchemaOptions } from "./schemas/json-schema.js";
export { schema, type SchemaOptions } from "./schemas/schema.js";
export type { StandardSchema } from "./types/standard-schema.js";
export { fromEnv, type EnvOptions } from "./forms/from-env.js";
export { fromForm, tryFromForm, type FormOptions } from "./forms/from-form.js";
export { patch } from "./patch/patch.js";
export { fromJSON } from "./json/from-json.js";
export { registerCodec } from "./json/registry.js";
export type { Codec, TypeCodec } from "./types/codec.js";
export { structure, structureList, tryStructure } from "./json/structure.js";
export type { StructureOptions, StructureResult } from "./json/structure.js";
export { unstructure, type UnstructureOptions } from "./json/unstructure.js";
