// What the compiler knows of a JSON Schema. The runtime adds the rules and defaults, which it reads from the classes
// themselves: a package may have been built again with other rules. Compiled code holds drafts, so a key is never renamed.

export interface Keywords {
  readonly [keyword: string]: unknown;
}

/**
 * A JSON Schema of draft 2020-12. In a draft, the keyword `~holds` marks JSON that is not the value which validators see:
 * `"set"`, `"map"`, `"entries"` for a map as a list, or `"other"` as for a date.
 */
export type Schema = boolean | Keywords;

/** The value of the keyword `~codec`, which stands for the schema of a type's codec. */
export interface CodecDraft {
  readonly class: () => unknown;
  /** The package and the name of a library's type. */
  readonly id?: string;
  /** The type's form where it has no codec. */
  readonly otherwise?: Keywords;
}

export interface TypeDraft {
  readonly input: Schema;
  /** Where it differs from the input. */
  readonly output?: Schema;
}

export interface FieldDraft extends TypeDraft {
  readonly name: string;
  readonly jsonName?: string;
  /** The field is only read, or only written. */
  readonly only?: "input" | "output";
  readonly optionalInput?: true;
  readonly optionalOutput?: true;
  /** Its default is the same each time. */
  readonly constant?: true;
  /** What its doc comment says. */
  readonly notes?: Keywords;
}

export interface ClassDraft {
  readonly fields: readonly FieldDraft[];
  /** Gives the class, or names the definition whose class has it in its table, and its name there. */
  readonly class?: (() => unknown) | readonly [owner: string, name: string];
  readonly unknownKeys?: "reject";
  /** The class writes its own `toJSON`, so its output is not known. */
  readonly ownJson?: true;
  /** The class is of a family with a tag, so its registered subclasses can stand in its place. */
  readonly tagged?: true;
  readonly notes?: Keywords;
}

export type Definition = TypeDraft | ClassDraft;

export interface SchemaDraft {
  readonly title: string;
  readonly root: Definition;
  readonly definitions?: Readonly<Record<string, Definition>>;
  /** A shape's own choice, which overrides that of each class. */
  readonly unknownKeys?: "reject";
}

/** What a generated `~schema` method takes. */
export interface SchemaRequest {
  readonly io?: "input" | "output" | undefined;
  readonly unknownKeys?: "strip" | "reject" | undefined;
  readonly formats?: boolean | undefined;
  /** Asks a class with a tag for its draft, which is to become a part of its parent's document. */
  readonly asDraft?: true;
}
