import { findCodec } from "../check/codec-table.js";
import { hasOwn, isAnnotatedClass, recordOf } from "../describe/annotated.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Values } from "../types/record.js";
import type { CodecDraft, Definition, Schema, SchemaDraft, SchemaRequest } from "../types/schema-draft.js";
import { classSchema, ifReached, sideOf, type Describing } from "./class-schema.js";
import { asKeywords, DEFINITIONS, mapInner, present } from "./walk.js";

/** The class that a field of `Owner` names. A table does not list its own class, so that is looked for in the line. */
function classNamed(Owner: AnnotatedClass, name: string): unknown {
  const load = recordOf(Owner).uses?.[name];
  if (load) return load();
  for (let above: unknown = Owner; isAnnotatedClass(above); above = Object.getPrototypeOf(above)) {
    if (hasOwn(above, "~class") && recordOf(above).name === name) return above;
  }
  return undefined;
}

export function classOf(definition: Definition, draft: SchemaDraft): AnnotatedClass | undefined {
  const way = "fields" in definition ? definition.class : undefined;
  const Class = ifReached(() => {
    if (typeof way !== "object") return way?.();
    const Owner = classOf(definitionOf(draft, way[0]), draft);
    return Owner && classNamed(Owner, way[1]);
  });
  return isAnnotatedClass(Class) ? Class : undefined;
}

function definitionOf({ definitions = {} }: SchemaDraft, name: string): Definition {
  return definitions[name];
}

/** Puts a codec's own schema in the place that the draft keeps for it. Without one, any JSON will do. */
function withCodec(schema: Schema): Schema {
  if (typeof schema === "boolean" || !schema["~codec"]) return schema;
  const { class: load, id, otherwise } = schema["~codec"] as CodecDraft;
  const codec = findCodec(ifReached(load), id);
  const keywords = present({
    ...(codec ? codec.jsonSchema : otherwise),
    ...present(schema),
    "~codec": undefined,
    "~holds": undefined,
  });
  return Object.keys(keywords).length > 0 ? keywords : true;
}

/** What a generated `~schema` method returns: a document of draft 2020-12, with the definitions that it refers to. */
export function schemaDocument(draft: SchemaDraft, request: SchemaRequest = {}): Values {
  const describing: Describing = {
    io: request.io,
    unknownKeys: request.unknownKeys ?? draft.unknownKeys,
    resolve(reference) {
      const definition = definitionOf(draft, reference.slice(DEFINITIONS.length));
      return "fields" in definition ? undefined : sideOf(definition, request);
    },
  };
  const referred = new Set<string>();
  const finish = (drafted: Schema): Schema => {
    const schema = withCodec(drafted);
    if (typeof schema === "boolean") return schema;
    // A codec's schema may refer to another document.
    if ((schema.$ref as string | undefined)?.startsWith(DEFINITIONS))
      referred.add((schema.$ref as string).slice(DEFINITIONS.length));
    return mapInner(
      present({ ...schema, "~holds": undefined, format: request.formats ? schema.format : undefined }),
      finish,
    );
  };
  const define = (definition: Definition): Schema =>
    finish(
      "fields" in definition
        ? classSchema(definition, classOf(definition, draft), describing)
        : sideOf(definition, request),
    );

  const root = asKeywords(define(draft.root));
  const definitions: [string, Schema][] = [];
  // Defining one may refer to more, which this loop then reaches.
  for (const name of referred) definitions.push([name, define(definitionOf(draft, name))]);
  const $defs = definitions.length > 0 ? Object.fromEntries(definitions) : undefined;
  return present({ $schema: "https://json-schema.org/draft/2020-12/schema", title: draft.title, ...root, $defs });
}
