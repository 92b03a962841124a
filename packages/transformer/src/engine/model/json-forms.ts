// The form that each type takes in JSON, and why some have none.
import { isOmissible } from "../read/facts.js";
import type { ClassShape, FieldShape, ShapeLookup } from "./class-model.js";
import { admits, childrenOf, isUnchecked, membersOf, primitiveOf, reachable } from "./queries.js";
import type { MapType, TypeNode } from "./types.js";
import { hintOf } from "./unions.js";
import { classVariant, plainVariant, planFor, untoldGroups, type Variant } from "./variants.js";

/** `text` is a string that stands for something else, such as a date. A `codec` may give anything. */
export type JsonForm = "string" | "number" | "boolean" | "text" | "array" | "object" | "codec" | "any" | "none";

export const BYTE_CLASSES = ["Uint8Array", "ArrayBuffer", "Buffer"];

/** What a Map's keys are as an object's keys; `undefined` if it must be written as entries. */
export function mapKeyForm({ key }: MapType): "string" | "number" | undefined {
  if (admits(key, null) || admits(key, undefined)) return undefined;
  return (["string", "number"] as const).find((name) => membersOf(key).every((member) => primitiveOf(member) === name));
}

/** The form of one member of a union. */
export function formOf(type: TypeNode): JsonForm {
  const primitive = primitiveOf(type);
  if (primitive) return primitive === "bigint" ? "text" : primitive === "symbol" ? "none" : (primitive as JsonForm);
  switch (type.kind) {
    case "date":
      return "text";
    case "global":
      return type.name === "URL" || BYTE_CLASSES.includes(type.name)
        ? "text"
        : type.name === "Promise"
          ? "none"
          : "codec";
    case "array":
    case "set":
    case "tuple":
      return "array";
    case "map":
      return mapKeyForm(type) ? "object" : "array";
    case "object":
      return type.properties.some(({ symbol }) => symbol) ? "none" : "object";
    case "class":
      return type.annotated ? "object" : "codec";
    default:
      return isUnchecked(type) || type.kind === "present" || type.kind === "non-primitive" ? "any" : "none";
  }
}

export function variantOf(type: TypeNode, shapeOf: ShapeLookup): Variant {
  return type.kind === "class" && type.annotated ? classVariant(type, shapeOf(type)) : plainVariant(type);
}

function jsonKinds(type: TypeNode): string[] {
  const forms = membersOf(type).map((member) => formOf(member).replace("text", "string"));
  return admits(type, null) ? [...forms, "null"] : forms;
}

/** Whether the JSON of one variant could be taken for that of the other. */
function confusable(a: Variant, b: Variant): boolean {
  const required = [...a.keys, ...b.keys].filter(([, key]) => key.required).map(([name]) => name);
  return required.every((name) => {
    const [first, second] = [a.keys.get(name), b.keys.get(name)];
    if (!first || !second) return false;
    const [ours, theirs] = [jsonKinds(first.type), jsonKinds(second.type)];
    return (
      [...ours, ...theirs].some((kind) => kind === "any" || kind === "codec") ||
      ours.some((kind) => theirs.includes(kind))
    );
  });
}

function findPair<Item>(items: readonly Item[], clash: (a: Item, b: Item) => boolean): [Item, Item] | undefined {
  for (const a of items) for (const b of items) if (a !== b && clash(a, b)) return [a, b];
  return undefined;
}

function clashes(a: TypeNode, b: TypeNode): boolean {
  const [first, second] = [formOf(a), formOf(b)];
  if (first === "codec" || first === "any")
    return second !== "any" && (first === "codec" || second === "text" || b.kind === "class");
  if (first === "text")
    return b.kind === "primitive" ? b.name === "string" : second === "text" && BYTE_CLASSES.includes(a.label);
  return first === second && (a.kind === "set" || a.kind === "map") && a.kind !== b.kind;
}

function ambiguity(members: readonly TypeNode[], shapeOf: ShapeLookup): string | undefined {
  const objects = members.filter((member) => formOf(member) === "object");
  const hasClass = objects.length > 1 && objects.some(({ kind }) => kind === "class");
  const groups = hasClass ? untoldGroups(planFor(objects.map((member) => variantOf(member, shapeOf)))) : [];
  const variants = groups
    .map((group) => findPair(group, (a, b) => a.type.kind === "class" && confusable(a, b)))
    .find(Boolean);
  const pair = findPair(members, clashes) ?? variants?.map(({ type }) => type);
  return pair && `nothing tells ${pair[0].label} from ${pair[1].label} in JSON`;
}

/** `lenient` reads what a converter takes, where any member that fits will do. */
export type Direction = "read" | "lenient" | "write";

function ownProblem(type: TypeNode, direction: Direction, shapeOf: ShapeLookup): string | undefined {
  if (type.kind === "union") return direction === "read" ? ambiguity(type.members, shapeOf) : undefined;
  if (type.kind === "nullable" || membersOf(type).length === 0) return undefined;
  if (formOf(type) === "none") return `${type.label} has no JSON form`;
  const elements = formOf(type) === "array" ? childrenOf(type) : [];
  if (
    direction === "read" &&
    type.kind !== "tuple" &&
    elements.some((each) => each.kind === "nullable" && each.null && each.undefined)
  ) {
    return `JSON cannot tell null from undefined in ${type.label}`;
  }
  if (type.kind !== "class") return undefined;
  if (type.annotated && shapeOf(type).options.json === false) return `${type.name} says json: false`;
  if (direction === "write") return undefined;
  if (type.access.via === "none") return `${type.name} cannot be constructed from here, as ${type.access.why}`;
  return type.annotated && type.abstract ? `${type.name} is abstract (use a union of its subclasses)` : undefined;
}

export function typeProblem(type: TypeNode, direction: Direction, shapeOf: ShapeLookup): string | undefined {
  for (const each of reachable(type)) {
    const problem = ownProblem(each, direction, shapeOf);
    if (problem) return problem;
  }
  return undefined;
}

/** The part of what a field's converter takes that JSON can supply. */
export function jsonInput({ input }: FieldShape, shapeOf: ShapeLookup): TypeNode | undefined {
  const members = input ? membersOf(input).filter((member) => !typeProblem(member, "lenient", shapeOf)) : [];
  if (!input || members.length === 0) return undefined;
  if (members.length === membersOf(input).length) return input;
  const inner: TypeNode =
    members.length > 1 ? { kind: "union", members, label: input.label, hint: hintOf(input) } : members[0];
  return input.kind === "nullable" ? { ...input, inner } : inner;
}

function fieldProblem(field: FieldShape, direction: "read" | "write", shapeOf: ShapeLookup): string | undefined {
  if (direction === "write")
    return field.writtenToJson && !field.facts.encode ? typeProblem(field.type, "write", shapeOf) : undefined;
  if (field.readFromJson) return jsonInput(field, shapeOf) ? undefined : typeProblem(field.type, "read", shapeOf);
  const needed =
    field.facts.init !== false && !isOmissible(field.facts) && !admits(field.input ?? field.type, undefined);
  return needed ? "it is required, but left out of JSON" : undefined;
}

export interface JsonProblem {
  readonly field: FieldShape;
  readonly reason: string;
}

/** The fields that keep a class from being read, or written. */
export function jsonProblems(shape: ClassShape, direction: "read" | "write", shapeOf: ShapeLookup): JsonProblem[] {
  return shape.fields.flatMap((field) => {
    const problem = fieldProblem(field, direction, shapeOf);
    const inJson = field.readFromJson || field.writtenToJson;
    const fix = inJson ? "Change its type, or give it json: false" : "Give it a default, or json: true";
    return problem ? [{ field, reason: `JSON cannot carry ${shape.name}.${field.name}: ${problem}. ${fix}` }] : [];
  });
}
