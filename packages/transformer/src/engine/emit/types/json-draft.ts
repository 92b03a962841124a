// The draft from which the runtime makes a JSON Schema. Its form is in the runtime's types/schema-draft.ts.
import type { ClassShape, FieldShape } from "../../model/classes/class-model.js";
import { classVariant } from "../../model/json/variants.js";
import type { ClassReference, ClassType, GlobalType, TypeNode } from "../../model/types/nodes.js";
import { admits, isWhole, literalsOf, reachable } from "../../model/types/queries.js";
import { hintOf } from "../../model/types/unions.js";
import { arrayLiteral, objectLiteral } from "../../text/code.js";
import { Names } from "../../text/names.js";
import { literal, property, type Literal } from "../../text/quote.js";
import type { Code, FunctionBuilder } from "../function-builder.js";
import type { Scope } from "../scope.js";
import { codecClass } from "./codecs.js";
import { notesOf } from "./json-notes.js";
import { SchemaBuilder, type Schema } from "./json-schema.js";

/** A function in the draft, which gives a class. */
class Loader {
  constructor(readonly expression: string) {}
}

function asCode(value: unknown): string {
  if (value instanceof Loader) return `() => ${value.expression}`;
  if (Array.isArray(value)) return arrayLiteral(value.map(asCode));
  if (typeof value !== "object" || value === null) return literal(value as Literal);
  return objectLiteral(Object.entries(value).map(([key, item]) => item !== undefined && property(key, asCode(item))));
}

function isAnnotated(type: TypeNode): type is ClassType {
  return type.kind === "class" && type.annotated;
}

function classesIn(types: readonly TypeNode[]): ClassType[] {
  return types.flatMap((type) => [...reachable(type)]).filter(isAnnotated);
}

function typesOf({ fields }: ClassShape): TypeNode[] {
  return fields.flatMap(({ type, input }) => (input ? [type, input] : [type]));
}

function sides(input: Schema, output: Schema): object {
  return { input, output: JSON.stringify(input) === JSON.stringify(output) ? undefined : output };
}

/** A member of an enum is no literal to the parser, so any default counts where the type has only a few values. */
function hasConstantDefault({ facts, present, input }: FieldShape): boolean {
  const isChoice = !input && !isWhole(present, "boolean") && !!literalsOf(present);
  return facts.default === "constant" || (facts.default === "computed" && isChoice);
}

function mayBeUnwritten({ facts, type }: FieldShape, { options }: ClassShape): boolean {
  const omitsDefault = facts.omitDefault ?? (options.omitDefaults && literalsOf(type)?.length !== 1);
  return admits(type, undefined) || (!!facts.default && !!omitsDefault);
}

export class DraftBuilder {
  private readonly names = new Names();
  /** The name of each type that has a definition. */
  private readonly named = new Map<TypeNode, string>();
  /** How the runtime reaches each class, for its rules and defaults. */
  private readonly ways = new Map<ClassType, (() => Loader) | readonly [owner: string, name: string]>();
  private hasFamily = false;
  private readonly request: Code;
  private readonly input: SchemaBuilder;
  private readonly output: SchemaBuilder;

  /** `builder` is that of the `~schema` method. */
  constructor(
    private readonly scope: Scope,
    builder: FunctionBuilder,
  ) {
    this.request = builder.parameter("request", "any", "?");
    const nameOf = (type: TypeNode): string => {
      if (!this.named.has(type)) this.named.set(type, this.names.take(hintOf(type).replaceAll("$", "_")));
      return this.named.get(type) as string;
    };
    const loaderOf = (Class: ClassReference | GlobalType): Loader => new Loader(codecClass(scope, Class));
    this.input = new SchemaBuilder(scope.shapeOf, "input", nameOf, loaderOf);
    this.output = new SchemaBuilder(scope.shapeOf, "output", nameOf, loaderOf);
  }

  /** The expression for the document of the class that `binding` names. */
  ofClass(shape: ClassShape, binding: string): string {
    this.reachDirectly(typesOf(shape));
    return this.document(shape.name, this.classDraft(shape, new Loader(binding)));
  }

  /** The same for the type of a `shape` call. */
  ofType(title: string, type: TypeNode, rejectsUnknown: boolean): string {
    const unknownKeys = rejectsUnknown ? "reject" : undefined;
    this.reachDirectly([type]);
    if (!isAnnotated(type))
      return this.document(title, sides(this.input.root(type), this.output.root(type)), unknownKeys);
    // The classes inside it are reached through its definition, so it needs one.
    this.input.schemaOf(type);
    return this.document(title, this.define(type), unknownKeys);
  }

  private document(title: string, root: object, unknownKeys?: string): string {
    const definitions: [string, object][] = [];
    // Defining one type may name more, which this loop then reaches.
    for (const [type, name] of this.named) definitions.push([name, this.define(type)]);
    const draft = {
      title,
      root,
      definitions: definitions.length > 0 ? Object.fromEntries(definitions) : undefined,
      unknownKeys,
    };
    return `${this.scope.rt}.${this.hasFamily ? "familyDocument" : "schemaDocument"}(${asCode(draft)}, ${this.request})`;
  }

  private reachDirectly(types: readonly TypeNode[]): void {
    for (const type of classesIn(types)) {
      if (type.access.via !== "none") this.ways.set(type, () => new Loader(this.scope.classValue(type)));
    }
  }

  /** A class further in may not be exported. Its owner's table has it by name, which serves unless two share one. */
  private reachThrough(owner: ClassType, shape: ClassShape): void {
    const classes = classesIn(typesOf(shape));
    const factsOf = (type: ClassType): string => JSON.stringify(this.scope.shapeOf(type).facts);
    for (const type of classes.filter((each) => !this.ways.has(each))) {
      const namesakes = [owner, ...classes].filter(({ name }) => name === type.name);
      if (namesakes.every((other) => factsOf(other) === factsOf(type)))
        this.ways.set(type, [this.named.get(owner) as string, type.name]);
    }
  }

  private define(type: TypeNode): object {
    if (!isAnnotated(type)) return sides(this.input.define(type), this.output.define(type));
    const shape = this.scope.shapeOf(type);
    const way = this.ways.get(type);
    if (way) this.reachThrough(type, shape);
    return this.classDraft(shape, typeof way === "function" ? way() : way);
  }

  private classDraft(shape: ClassShape, way: unknown): object {
    const { keys } = classVariant({ kind: "unknown", label: shape.name }, shape);
    const message = { name: "message", input: { type: "string" }, optionalInput: true, optionalOutput: true };
    const fields = shape.fields
      .filter(({ readFromJson, writtenToJson }) => readFromJson || writtenToJson)
      .map((field) => this.fieldDraft(field, shape, !!keys.get(field.jsonName)?.required));
    const { tag } = shape;
    this.hasFamily ||= !!tag;
    const isTagApart = tag?.value !== undefined && !tag.field;
    const natives = [
      ...(isTagApart ? [{ name: "~tag", jsonName: tag.key, input: { const: tag.value }, optionalInput: true }] : []),
      ...(shape.nativeKeys.includes("message") ? [message] : []),
    ];
    return {
      class: way,
      tagged: tag && true,
      notes: notesOf(shape.commentOf()),
      fields: [...natives, ...fields],
      unknownKeys: shape.options.unknownKeys === "reject" ? "reject" : undefined,
      ownJson: shape.facts.own?.includes("toJSON") || undefined,
    };
  }

  private fieldDraft(field: FieldShape, shape: ClassShape, isRequired: boolean): object {
    const { name, jsonName, readFromJson, writtenToJson } = field;
    const input = (readFromJson ? this.input : this.output).field(field);
    return {
      name,
      jsonName: jsonName === name ? undefined : jsonName,
      ...sides(input, writtenToJson ? this.output.field(field) : input),
      only: readFromJson && writtenToJson ? undefined : readFromJson ? "input" : "output",
      optionalInput: !isRequired || undefined,
      optionalOutput: mayBeUnwritten(field, shape) || undefined,
      constant: hasConstantDefault(field) || undefined,
      notes: notesOf(shape.commentOf(name), field.input ?? field.type),
    };
  }
}
