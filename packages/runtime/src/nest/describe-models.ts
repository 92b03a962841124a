// Puts the schemas of annotated classes in the place of those that swagger has made for them.
import type { OpenAPIObject } from "@nestjs/swagger";
import { isPlain } from "../compare/kind.js";
import { recordOf } from "../describe/annotated.js";
import { mapValues, present } from "../schemas/walk.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Keywords } from "../types/schema-draft.js";
import { Components, COMPONENTS, split, type Direction } from "./components.js";
import { describerOf, expandParameters, type Markers } from "./parameters.js";
import { isHiddenFromSwagger } from "./routes.js";

type Named = Readonly<Record<string, Keywords>>;

/** A copy of a part of the document. `change` gives an object's replacement, or `undefined` to go into it. */
function rewrite(part: unknown, change: (node: Keywords, key?: string) => unknown, key?: string): unknown {
  if (Array.isArray(part)) return part.map((each) => rewrite(each, change));
  if (typeof part !== "object" || part === null || !isPlain(part)) return part;
  return change(part as Keywords, key) ?? mapValues(part as Keywords, (value, name) => rewrite(value, change, name));
}

function componentAt(reference: unknown): string | undefined {
  return typeof reference === "string" && reference.startsWith(COMPONENTS)
    ? reference.slice(COMPONENTS.length)
    : undefined;
}

/** The components that a reply can hold, down to the annotated classes. */
function heldByReplies(outside: unknown, plain: Named): Set<string> {
  const names = new Set<string>();
  const collect = ({ $ref }: Keywords): undefined => void (componentAt($ref) && names.add(componentAt($ref) as string));
  rewrite(outside, (node, key) => (key === "responses" ? rewrite(node, collect) : undefined));
  for (const name of names) rewrite(plain[name], collect);
  return names;
}

function notesOf({ description, example, examples, deprecated }: Keywords = {}): Keywords {
  return present({ description, example, examples, deprecated });
}

/** Follows `@ApiHideProperty`, and adds the words of `@ApiSchema` and `@ApiProperty`. Types and rules are the class's. */
function withNotes(schema: Keywords, Class: AnnotatedClass, decorated: Keywords): Keywords {
  if (!schema.properties) return { ...schema, ...notesOf(decorated) };
  const given = (decorated.properties ?? {}) as Named;
  const names = new Map(recordOf(Class).fields.map(({ name, jsonName = name }) => [jsonName, name]));
  const isShown = (key: string): boolean => !isHiddenFromSwagger(Class, names.get(key) ?? key);
  const shown = Object.entries(schema.properties as Named).filter(([key]) => isShown(key));
  const properties = mapValues(Object.fromEntries(shown), (property, key) => {
    const notes = notesOf(given[names.get(key) ?? key] ?? given[key]);
    const isBare = property.$ref && Object.keys(notes).length > 0;
    return { ...(isBare ? { allOf: [property] } : property), ...notes };
  });
  const required = (schema.required as string[] | undefined)?.filter(isShown);
  return present({ ...schema, ...notesOf(decorated), properties, required: required?.length ? required : undefined });
}

export function describeModels(
  document: OpenAPIObject,
  models: ReadonlyMap<string, AnnotatedClass>,
  markers: Markers,
): OpenAPIObject {
  const { schemas = {}, ...otherComponents } = document.components ?? {};
  const scanned = schemas as Named;
  const outside = { ...document, components: otherComponents };
  const plain = Object.fromEntries(Object.entries(scanned).filter(([name]) => !models.has(name)));
  const components = new Components(document.openapi, new Set(Object.keys(plain)));
  const add = (name: string, direction: Direction): string =>
    components.add(name, ...split(describerOf(models.get(name))(direction)), direction);

  // Replies come first, so that the plain name of a class is that of the schema with no secret.
  const inReplies = heldByReplies(outside, plain);
  for (const name of inReplies) if (models.has(name)) add(name, "output");

  const describe = (part: unknown, direction: Direction): unknown =>
    rewrite(part, (node, key) => {
      if (key === "responses" && direction === "input") return describe(node, "output");
      const marked = markers.get(node.title as string);
      if (marked) return components.inline(...split(marked("input")), "input");
      const { parameters, ...rest } = node;
      if (Array.isArray(parameters) && parameters.some((each: Keywords) => markers.has(each?.name as string))) {
        const described = parameters.map((each: Keywords) =>
          markers.has(each.name as string) ? each : describe(each, direction),
        );
        return {
          ...(describe(rest, direction) as Keywords),
          parameters: expandParameters(described as Keywords[], markers, components),
        };
      }
      const name = componentAt(node.$ref);
      return name && models.has(name) ? { ...node, $ref: COMPONENTS + add(name, direction) } : undefined;
    });

  const described = describe(outside, "input") as OpenAPIObject;
  const all = mapValues(plain, (schema, name) => describe(schema, inReplies.has(name) ? "output" : "input"));
  // An extra model stays in the document though nothing refers to it.
  for (const name of Object.keys(scanned)) if (models.has(name) && !components.made.has(name)) add(name, "output");
  for (const [name, { wish, schema = {} }] of components.made) {
    const Class = models.get(wish);
    all[name] = Class && scanned[wish] ? withNotes(schema, Class, scanned[wish]) : schema;
  }
  return { ...described, components: { ...described.components, schemas: all } };
}
