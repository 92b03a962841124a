// Swagger would take a query class apart by its decorators. While it runs, a marker stands for each such parameter.
import { isAnnotatedClass } from "../describe/annotated.js";
import { documentOf } from "../schemas/json-schema.js";
import { asKeywords, present } from "../schemas/walk.js";
import type { ClassOf } from "../types/field.js";
import type { Keywords, Schema } from "../types/schema-draft.js";
import { split, type Components, type Describer } from "./components.js";
import { ownSchema } from "./own-schema.js";
import { metadata, PARAMETER_TYPES, type Handler } from "./routes.js";

const ARGUMENTS = "__routeArguments__";
const PARAMETERS = "swagger/apiParameters";

/** By the numbers of Nest's `RouteParamtypes`. */
const PLACES: Readonly<Record<string, string | undefined>> = { 3: "body", 4: "query", 5: "path" };

interface Argument {
  readonly index: number;
  readonly data?: unknown;
  readonly pipes?: readonly { readonly expectedType?: unknown }[];
  readonly schema?: unknown;
}

/** What each marker stands for, by its name. */
export type Markers = Map<string, Describer>;

export function describerOf(Class: unknown): Describer {
  return (io) => documentOf(Class as ClassOf, { io, formats: true });
}

function describerOfArgument(argument: Argument, place: string, declared: unknown): Describer | undefined {
  const schema = ownSchema(argument);
  if (schema) return (direction) => schema.jsonSchema[direction]({ target: "draft-2020-12" });
  const expected = argument.pipes?.map((pipe) => pipe?.expectedType).find(isAnnotatedClass);
  // Swagger refers to the class of a body by itself.
  const Class = expected ?? (place !== "body" && isAnnotatedClass(declared) ? declared : undefined);
  return Class && describerOf(Class);
}

/** Runs `scan` with the markers in place, and then puts the handlers' metadata back. */
export function withMarkers<Result>(handlers: readonly Handler[], scan: () => Result): [Result, Markers] {
  const markers: Markers = new Map();
  const undoing: (() => void)[] = [];
  const replace = (key: string, value: unknown, target: object, property?: string): void => {
    const before = metadata.getMetadata(key, target, property);
    undoing.unshift(() => metadata.defineMetadata(key, before, target, property));
    metadata.defineMetadata(key, value, target, property);
  };
  try {
    for (const { controller, name, method } of handlers) {
      const types = (metadata.getMetadata(PARAMETER_TYPES, controller.prototype, name) ?? []) as unknown[];
      const left = { ...(metadata.getMetadata(ARGUMENTS, controller, name) as Record<string, Argument> | undefined) };
      for (const [key, argument] of Object.entries(left)) {
        const place = PLACES[key.split(":")[0]];
        const describer = place && !argument.data && describerOfArgument(argument, place, types[argument.index]);
        if (!describer) continue;
        delete left[key];
        replace(ARGUMENTS, { ...left }, controller, name);
        const explicit = (metadata.getMetadata(PARAMETERS, method) ?? []) as Keywords[];
        // An `@ApiBody` has the last word. Two controllers may share an inherited method, and so its marker.
        const marker = `~attrs ${key} ${markers.size}`;
        const isThere = (each: Keywords): boolean =>
          place === "body" ? each.in === place : String(each.name).startsWith(`~attrs ${key} `);
        if (explicit.some(isThere)) continue;
        markers.set(marker, describer);
        // Swagger's own decorators give this type beside a schema.
        const parameter = { name: marker, in: place, required: true, type: String, schema: { title: marker } };
        replace(PARAMETERS, [...explicit, parameter], method);
      }
    }
    return [scan(), markers];
  } finally {
    for (const undo of undoing) undo();
  }
}

/** One parameter for each key of a class that is read as a form. */
function parametersOf(describer: Describer, place: unknown, components: Components): Keywords[] {
  const [{ properties = {}, required = [] }, definitions] = split(describer("input"));
  return Object.entries(properties as Record<string, Schema>).flatMap(([name, property]): Keywords[] => {
    const { description, deprecated, ...schema } = asKeywords(property);
    if (schema.readOnly) return [];
    const [{ type }] = split({ ...schema, $defs: definitions });
    const parameter = present({
      name,
      in: place,
      // In a form an absent boolean is false, and an absent list is empty.
      required: place === "path" || ((required as string[]).includes(name) && type !== "boolean" && type !== "array"),
      description,
      deprecated,
      ...(type === "object" && { style: "deepObject", explode: true }),
      schema: components.inline(schema, definitions, "input"),
    });
    return [parameter];
  });
}

/** An operation's parameters with the markers expanded. What `@ApiQuery` or `@ApiParam` says of a key is kept. */
export function expandParameters(given: readonly Keywords[], markers: Markers, components: Components): Keywords[] {
  const parameters = new Map<string, Keywords>();
  const keyOf = (parameter: Keywords): string => `${parameter.in} ${parameter.name ?? parameter.$ref}`;
  for (const each of given) if (!markers.has(each.name as string)) parameters.set(keyOf(each), each);
  for (const marker of given) {
    const describer = markers.get(marker.name as string);
    for (const made of describer ? parametersOf(describer, marker.in, components) : [])
      parameters.set(keyOf(made), { ...made, ...parameters.get(keyOf(made)), schema: made.schema });
  }
  return Array.from(parameters.values());
}
