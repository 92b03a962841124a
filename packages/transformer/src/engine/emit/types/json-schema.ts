// The JSON that is read as a type, or written for it, as JSON Schema.
import type { FieldShape, ShapeLookup } from "../../model/classes/class-model.js";
import {
  BYTE_CLASSES,
  codecClassOf,
  entryType,
  formOf,
  libraryOf,
  mapKeyForm,
  variantOf,
} from "../../model/json/forms.js";
import { isCarried } from "../../model/json/left-out.js";
import { jsonInput, readsOwnTypeToo } from "../../model/json/problems.js";
import { hasNarrowerTag, planFor, type Plan, type Variant } from "../../model/json/variants.js";
import type { ClassReference, GlobalType, MapType, ObjectType, TupleType, TypeNode } from "../../model/types/nodes.js";
import { admits, isRecursive, isUnchecked, membersOf } from "../../model/types/queries.js";
import { notesOf, type Keywords } from "./json-notes.js";
import { BASE64, BIGINT, DATE, NUMBER_KEY, patternOf, URL_START } from "./json-patterns.js";

export type Schema = boolean | Keywords;

function anyOf(schemas: readonly Schema[]): Schema {
  return schemas.length > 1 ? { anyOf: schemas } : (schemas[0] ?? false);
}

function text(pattern: string): Keywords {
  return { type: "string", pattern };
}

function withKeys(required: readonly string[]): Schema {
  return { type: "object", properties: Object.fromEntries(required.map((name) => [name, true])), required };
}

/** Adds what a doc comment says. */
function noted(schema: Schema, notes: Keywords | undefined): Schema {
  return notes && schema !== false ? { ...(schema === true ? {} : schema), ...notes } : schema;
}

/** Marks JSON that is not the value which validators see, so that the runtime applies no rule to it. */
const OTHER = { "~holds": "other" };

const TEMPORAL_FORMATS: Partial<Record<string, string>> = {
  Duration: "duration",
  Instant: "date-time",
  PlainDate: "date",
};

export class SchemaBuilder {
  constructor(
    private readonly shapeOf: ShapeLookup,
    private readonly io: "input" | "output",
    /** Gives the name of a type's definition, and sees to it that there is one. */
    private readonly nameOf: (type: TypeNode) => string,
    /** Gives the way to a codec's class. */
    private readonly loaderOf: (Class: ClassReference | GlobalType) => unknown,
  ) {}

  /** The top of a document, where an object stands in place. */
  root(type: TypeNode): Schema {
    return type.kind === "object" ? this.define(type) : this.schemaOf(type);
  }

  /** `inList`: where JSON writes `undefined` as `null`. */
  schemaOf(type: TypeNode, inList = false): Schema {
    if (isUnchecked(type)) return true;
    const present = membersOf(type).length > 0 ? [this.reference(type.kind === "nullable" ? type.inner : type)] : [];
    return anyOf(admits(type, null) || (inList && admits(type, undefined)) ? [...present, { type: "null" }] : present);
  }

  private reference(type: TypeNode): Schema {
    if (formOf(type) === "codec") return this.define(type);
    const isNamed = (type.kind === "class" && type.annotated) || (type.kind === "object" && /^\w+$/.test(type.label));
    return isNamed || isRecursive(type) ? { $ref: `#/$defs/${this.nameOf(type)}` } : this.define(type);
  }

  /** Not for an annotated class, whose schema the runtime puts together. */
  define(type: TypeNode): Schema {
    switch (type.kind) {
      case "primitive":
        return type.name === "bigint" ? { ...text(BIGINT), ...OTHER } : type.name !== "symbol" && { type: type.name };
      case "literal":
        return typeof type.value === "bigint" ? { const: String(type.value), ...OTHER } : { const: type.value };
      case "template":
      case "cased":
        return text(`^${patternOf(type)}$`);
      case "all":
        return { allOf: type.parts.map((part) => this.schemaOf(part)) };
      case "date":
        return { ...text(DATE), format: "date-time", ...OTHER };
      case "global":
        if (BYTE_CLASSES.includes(type.name))
          return { type: "string", contentEncoding: "base64", pattern: BASE64, ...OTHER };
        return type.name === "URL" ? { ...text(URL_START), format: "uri", ...OTHER } : this.byCodec(type);
      case "present":
        return { not: { type: "null" } };
      case "non-primitive":
        return anyOf([{ type: "object" }, { type: "array" }]);
      case "union":
        return this.union(type.members);
      case "array":
      case "set":
        return {
          type: "array",
          items: this.schemaOf(type.element, true),
          "~holds": type.kind === "set" ? "set" : undefined,
        };
      case "tuple":
        return this.tuple(type);
      case "map":
        return this.map(type);
      case "object":
        return type.standsFor ? this.byCodec(type) : this.object(type);
      case "class":
        return this.byCodec(type);
      default:
        return false;
    }
  }

  /** Only the runtime knows whether a codec has been registered, and what it says of its form. */
  private byCodec(type: TypeNode): Schema {
    const [Class, library] = [codecClassOf(type), libraryOf(type)];
    if (!Class) return true;
    const otherwise =
      library?.kind === "temporal" ? { type: "string", format: TEMPORAL_FORMATS[Class.name] } : undefined;
    return { "~codec": { class: this.loaderOf(Class), id: library?.id, otherwise }, ...OTHER };
  }

  private union(members: readonly TypeNode[]): Schema {
    const literals = members
      .filter((member) => member.kind === "literal")
      .map(({ value }) => (typeof value === "bigint" ? String(value) : value));
    // Only reading has to choose among the objects.
    const objects = members.filter((member) => this.io === "input" && formOf(member) === "object");
    const others = members.filter((member) => member.kind !== "literal" && !objects.includes(member));
    const hasBigint = members.some((member) => member.kind === "literal" && typeof member.value === "bigint");
    return anyOf([
      ...(literals.length > 0 ? [{ enum: literals, ...(hasBigint && OTHER) }] : []),
      ...others.map((member) => this.reference(member)),
      ...(objects.length > 0 ? [this.chosen(objects)] : []),
    ]);
  }

  private chosen(objects: readonly TypeNode[]): Schema {
    const keys = new Set(
      objects.map((each) => (each.kind === "class" && each.tagged ? this.shapeOf(each).tag?.key : undefined)),
    );
    const [key] = keys;
    const hasFamily = keys.size > 1 || key !== undefined;
    if (!hasFamily) return this.planned(planFor(objects.map((member) => variantOf(member, this.shapeOf))));
    // No plan knows the tags of registered subclasses. Each class's definition does.
    const members = anyOf(objects.map((member) => this.reference(member)));
    return keys.size === 1 && objects.length > 1
      ? { ...(withKeys([key as string]) as Keywords), allOf: [members] }
      : members;
  }

  private planned(plan: Plan): Schema {
    if (plan.kind === "one") return this.reference(plan.variant.type);
    if (plan.kind === "branches") return anyOf(plan.variants.map((each) => this.branch(each, plan.variants)));
    // A tag is needed to choose a class even where each class has a default for it.
    return anyOf(
      plan.cases.map(({ values, plan: chosen }) => {
        const given = values.filter((value) => value !== undefined);
        const properties = Object.fromEntries([[plan.key, given.length > 0 && { enum: given }]]);
        return {
          type: "object",
          properties,
          required: given.length === values.length ? [plan.key] : undefined,
          allOf: [this.planned(chosen)],
        };
      }),
    );
  }

  /** `structure` never reads data as one member when it has the keys of a fuller one. */
  private branch(variant: Variant, all: readonly Variant[]): Schema {
    const isFuller = ({ keys, rest }: Variant): boolean =>
      rest.length + variant.rest.length === 0 && [...variant.keys.keys()].every((name) => keys.has(name));
    // Where the fuller one has the exact tag, the one with the wider tag is tried too.
    const signs = all
      .filter((other) => isFuller(other) && !hasNarrowerTag(other, variant))
      .flatMap(({ keys }) => {
        const required = [...keys].filter(([, key]) => key.required).map(([name]) => name);
        const extra = [...keys.keys()].filter((name) => !variant.keys.has(name));
        if (extra.some((name) => required.includes(name))) return [withKeys(required)];
        return extra.map((name) => withKeys([...required, name]));
      });
    const schema = this.reference(variant.type);
    return signs.length > 0 ? { allOf: [schema], not: anyOf(signs) } : schema;
  }

  private tuple({ leading, required, rest, trailing }: TupleType): Schema {
    const items = leading.map((element) => this.schemaOf(element, true));
    const prefix = (length: number): Schema => ({
      type: "array",
      prefixItems: length > 0 ? items.slice(0, length) : undefined,
      minItems: length,
    });
    // One schema for each length, as Ajv's strict mode refuses a tuple that may be shorter than its list.
    if (!rest)
      return anyOf(
        Array.from({ length: items.length - required + 1 }, (_, extra) => ({
          ...(prefix(required + extra) as object),
          items: false,
        })),
      );
    // JSON Schema cannot count from the end, so the last elements are only held to one of the types that may follow.
    const tail = anyOf([rest, ...trailing].map((element) => this.schemaOf(element, true)));
    // Ajv's strict mode refuses every open `prefixItems`, and a list that is merely not empty needs none.
    const listed = leading.every((element) => element.label === rest.label) && trailing.length === 0 ? 0 : items.length;
    return { ...(prefix(listed) as object), minItems: required + trailing.length, items: tail };
  }

  private map(type: MapType): Schema {
    const form = mapKeyForm(type);
    if (!form) return { type: "array", items: this.tuple(entryType(type)), "~holds": "entries" };
    const numbers = membersOf(type.key).map((key) =>
      key.kind === "literal" ? { const: String(key.value) } : text(NUMBER_KEY),
    );
    const propertyNames = form === "number" ? noted(anyOf(numbers), OTHER) : this.schemaOf(type.key);
    return { type: "object", propertyNames, additionalProperties: this.schemaOf(type.value, true), "~holds": "map" };
  }

  private object({ properties: named, indexes, commentOf }: ObjectType): Schema {
    const properties = named.filter(isCarried);
    const required = properties.filter(({ type }) => !admits(type, undefined)).map(({ name }) => name);
    const anyKey = indexes.find(({ key }) => key.label === "string");
    const patterns = indexes
      .filter((index) => index !== anyKey)
      .map(({ key, value }) => [key.kind === "primitive" ? NUMBER_KEY : `^${patternOf(key)}$`, this.schemaOf(value)]);
    return {
      ...notesOf(commentOf?.()),
      type: "object",
      properties:
        properties.length > 0
          ? Object.fromEntries(
              properties.map(({ name, type }) => [name, noted(this.schemaOf(type), notesOf(commentOf?.(name), type))]),
            )
          : undefined,
      required: required.length > 0 ? required : undefined,
      // Beside `properties`, Ajv's strict mode refuses a pattern that matches one of them.
      allOf: patterns.length > 0 ? [{ patternProperties: Object.fromEntries(patterns) }] : undefined,
      additionalProperties: anyKey && this.schemaOf(anyKey.value),
    };
  }

  field(field: FieldShape): Schema {
    if (this.io === "output") return !!field.facts.encode || this.schemaOf(field.type);
    const input = jsonInput(field, this.shapeOf);
    const ownToo = !input || readsOwnTypeToo(field, input, this.shapeOf);
    return anyOf([...(input ? [input] : []), ...(ownToo ? [field.type] : [])].map((type) => this.schemaOf(type)));
  }
}
