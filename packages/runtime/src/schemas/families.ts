// A class with a tag stands for its registered subclasses too. Each has a draft of its own, and this joins them into one.
import { subclassesOf, tagValuesOf } from "../describe/family.js";
import { tableOf } from "../describe/table.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { ClassDraft, Definition, Keywords, SchemaDraft, SchemaRequest } from "../types/schema-draft.js";
import { classOf, schemaDocument } from "./document.js";
import { DEFINITIONS, mapValues } from "./walk.js";

/** A copy of a part of a draft, in which each reference to one of its definitions has the name that `rename` gives. */
function mapReferences<Part>(part: Part, draft: SchemaDraft, rename: (name: string) => string): Part {
  if (typeof part !== "object" || part === null) return part;
  if (Array.isArray(part)) return part.map((each: unknown) => mapReferences(each, draft, rename)) as Part;
  return mapValues(part as Keywords, (value, key) => {
    const isReference = key === "$ref" && typeof value === "string" && value.startsWith(DEFINITIONS);
    const name = isReference ? value.slice(DEFINITIONS.length) : undefined;
    return name !== undefined && draft.definitions?.[name]
      ? DEFINITIONS + rename(name)
      : mapReferences(value, draft, rename);
  }) as Part;
}

function definitionIn({ definitions = {} }: SchemaDraft, name: string): Definition {
  return definitions[name];
}

class JoinedDrafts {
  readonly definitions = new Map<string, Definition | undefined>();
  /** The name of each definition, by its fingerprint. */
  private readonly names = new Map<string, string>();
  private readonly classNumbers = new Map<AnnotatedClass | undefined, number>();

  /** A definition of `draft`, with its references led to the joined definitions. */
  convert(definition: Definition, draft: SchemaDraft, name: string): Definition {
    const converted = mapReferences(definition, draft, (each) => this.adopt(definitionIn(draft, each), draft, each));
    if (!("fields" in converted)) return converted;
    const Class = classOf(definition, draft);
    const own = { ...converted, class: () => Class };
    if (!converted.tagged) return own;
    // Any object may be one of the subclasses of a class that cannot be reached.
    return Class ? this.family(own, Class, name) : { input: { ...converted.notes, type: "object" } };
  }

  /** Several drafts define the same type, and two types may have the same name. */
  private fingerprint(definition: Definition, draft: SchemaDraft): string {
    const reached = new Set<string>();
    const textOf = (each: Definition): string => {
      const Class = classOf(each, draft);
      if (!this.classNumbers.has(Class)) this.classNumbers.set(Class, this.classNumbers.size);
      const numbered = mapReferences(each, draft, (name) => String([...reached.add(name)].indexOf(name)));
      return JSON.stringify({ ...numbered, class: this.classNumbers.get(Class) });
    };
    const texts = [textOf(definition)];
    for (const name of reached) texts.push(textOf(definitionIn(draft, name)));
    return texts.join();
  }

  private reserve(wish: string): string {
    let name = wish;
    for (let count = 2; this.definitions.has(name); count++) name = `${wish}${count}`;
    this.definitions.set(name, undefined);
    return name;
  }

  private adopt(definition: Definition, draft: SchemaDraft, wish: string): string {
    const fingerprint = `${wish} ${this.fingerprint(definition, draft)}`;
    let name = this.names.get(fingerprint);
    if (name === undefined) {
      this.names.set(fingerprint, (name = this.reserve(wish)));
      this.definitions.set(name, this.convert(definition, draft, name));
    }
    return name;
  }

  private family(own: ClassDraft, Class: AnnotatedClass, name: string): Definition {
    const { tag, tagValue } = tableOf(Class);
    if (tagValuesOf(Class).every((value) => value === tagValue)) return own;
    const members = Array.from(subclassesOf(Class) ?? [], ([value, Subclass]): Keywords => {
      const tagged = { type: "object", properties: { [tag as string]: { const: value } }, required: [tag] };
      // Of a subclass that does not say `jsonSchema: true`, only the tag is known.
      const draft = Subclass["~schema"]?.({ asDraft: true }) as SchemaDraft | undefined;
      const wish = draft?.title.replace(/\W/g, "_") as string;
      return draft ? { ...tagged, allOf: [{ $ref: DEFINITIONS + this.adopt(draft.root, draft, wish) }] } : tagged;
    });
    if (tagValue !== undefined) {
      const itself = this.reserve(`${name}Itself`);
      this.definitions.set(itself, own);
      members.unshift({ $ref: DEFINITIONS + itself });
    }
    return { input: { ...own.notes, type: "object", anyOf: members, "~holds": "other" } };
  }
}

/** As `schemaDocument`, for a draft that has a class with a tag in it. */
export function familyDocument(draft: SchemaDraft, request: SchemaRequest = {}): object {
  if (request.asDraft) return draft;
  const joined = new JoinedDrafts();
  const root = joined.convert(draft.root, draft, draft.title.replace(/\W/g, "_"));
  const definitions = Object.fromEntries(joined.definitions) as Record<string, Definition>;
  return schemaDocument({ ...draft, root, definitions }, request);
}
