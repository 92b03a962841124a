// Why JSON cannot carry some types and fields.
import { isOmissible } from "../../parse/facts.js";
import type { ClassShape, FieldShape, ShapeLookup } from "../classes/class-model.js";
import type { ClassType, TypeNode } from "../types/nodes.js";
import { admits, childrenOf, isUnchecked, membersOf } from "../types/queries.js";
import { hintOf } from "../types/unions.js";
import { ambiguityOf } from "./ambiguity.js";
import { libraryOf } from "./forms.js";
import { isFormless } from "./left-out.js";
import { carriedTypes, pathsIn, type Direction, type JsonPart } from "./parts.js";

/** `input` reads what a converter takes, where any member that fits will do. */
type Use = Direction | "input";

interface Asking {
  readonly shapeOf: ShapeLookup;
  /** The type belongs to another class's field, whose own file may reach classes that this one cannot. */
  readonly elsewhere?: boolean;
  /** A class that cannot be imported counts even where only some data reaches it. */
  readonly strict?: boolean;
}

/** The class that a type is, if generated code has no way to name it. */
export function unreachableClass(type: TypeNode): string | undefined {
  const reference = type.kind === "class" ? type : type.kind === "object" ? type.standsFor : undefined;
  if (reference?.access.via !== "none" || (reference.library?.kind ?? "class") !== "class") return undefined;
  return `${reference.name} cannot be constructed from here, as ${reference.access.why}`;
}

/** A codec can be tied to a library's class, so only running can show that there is none. */
function unbuildable(type: TypeNode): string | undefined {
  return libraryOf(type) ? undefined : unreachableClass(type);
}

export function formProblem(type: TypeNode): string | undefined {
  if (!isFormless(type)) return undefined;
  return type.kind === "class" ? `${type.name} says json: false` : `${type.label} has no JSON form`;
}

/** A fault that no data could show, as reading would give a wrong value without noticing. */
function readingProblem(type: TypeNode, use: Use, { shapeOf }: Asking): string | undefined {
  if (use === "write") return undefined;
  if (type.kind === "class" && type.annotated && type.abstract && !type.tagged)
    return `${type.name} is abstract (use a union of its subclasses, or give it a tag)`;
  if (use === "input") return undefined;
  if (type.kind === "union") return ambiguityOf(type, shapeOf);
  const elements = ["array", "set", "map"].includes(type.kind) ? childrenOf(type) : [];
  const hasBoth = elements.some((each) => each.kind === "nullable" && each.null && each.undefined);
  return hasBoth ? `JSON cannot tell null from undefined in ${type.label}` : undefined;
}

/** `root` starts the path that is given for a problem inside a property. */
function typeProblem(type: TypeNode, use: Use, asking: Asking, root = ""): string | undefined {
  const pathsThrough = (follows: (part: JsonPart) => boolean): Map<TypeNode, string> =>
    pathsIn(type, use === "write" ? use : "read", asking.shapeOf, follows);
  const find = (
    paths: Map<TypeNode, string>,
    problemOf: (each: TypeNode) => string | undefined,
  ): string | undefined => {
    for (const [each, path] of paths) {
      const problem = problemOf(each);
      if (problem) return path.includes(".") ? `${problem} (at ${root}${path})` : problem;
    }
    return undefined;
  };
  const all = pathsThrough(() => true);
  const mustBuild = use !== "write" && !asking.elsewhere;
  // Inside an interface, which may be a library's, a class that cannot be imported fails only the data that reaches it.
  const unavoidable = (): Map<TypeNode, string> =>
    new Map([
      ...pathsThrough(({ step }) => !step.startsWith(".")),
      ...pathsThrough(({ presence }) => presence === "always"),
    ]);
  return (
    // Below an optional property, only the data that holds such a part is refused.
    (find(all, formProblem) &&
      find(
        pathsThrough(({ presence }) => presence !== "optional"),
        formProblem,
      )) ??
    (mustBuild ? find(asking.strict ? all : unavoidable(), unbuildable) : undefined) ??
    find(all, (each) => readingProblem(each, use, asking))
  );
}

/** Why JSON cannot carry a type that stands alone. With `nested`, the fields of the classes in it count too. */
export function problemOfType(
  type: TypeNode,
  direction: Direction,
  shapeOf: ShapeLookup,
  nested = false,
): string | undefined {
  const own = typeProblem(type, direction, { shapeOf, strict: nested }, "value");
  if (own) return `JSON cannot carry ${type.label}: ${own}`;
  return nested ? nestedProblem(type, direction, shapeOf) : undefined;
}

export function isReadable(type: TypeNode, shapeOf: ShapeLookup): boolean {
  return !typeProblem(type, "read", { shapeOf, strict: true });
}

/** The part of what a field's converter takes that JSON can supply. */
export function jsonInput({ input }: FieldShape, shapeOf: ShapeLookup): TypeNode | undefined {
  const members = input
    ? membersOf(input).filter((member) => !typeProblem(member, "input", { shapeOf, strict: true }))
    : [];
  if (!input || members.length === 0) return undefined;
  if (members.length === membersOf(input).length) return input;
  const inner: TypeNode =
    members.length > 1 ? { kind: "union", members, label: input.label, hint: hintOf(input) } : members[0];
  return input.kind === "nullable" ? { ...input, inner } : inner;
}

/** Whether JSON that a field's converter does not take is read as the field's own type. */
export function readsOwnTypeToo({ present, type }: FieldShape, input: TypeNode, shapeOf: ShapeLookup): boolean {
  // By label, as `readonly string[]` and `string[]` are two types with one JSON form.
  const isSame = input === present || (input.label === present.label && !input.label.endsWith("…"));
  return !isUnchecked(input) && !isSame && isReadable(type, shapeOf);
}

/** The type whose JSON form a field has; `undefined` if it is left out, or a converter or `encode` sees to it. */
function carriedType(field: FieldShape, direction: Direction, shapeOf: ShapeLookup): TypeNode | undefined {
  const byType =
    direction === "write"
      ? field.writtenToJson && !field.facts.encode
      : field.readFromJson && !jsonInput(field, shapeOf);
  return byType ? field.type : undefined;
}

function fieldProblem(field: FieldShape, direction: Direction, asking: Asking): string | undefined {
  const type = carriedType(field, direction, asking.shapeOf);
  if (type) return typeProblem(type, direction, asking, field.name);
  const needed =
    field.facts.init !== false && !isOmissible(field.facts) && !admits(field.input ?? field.type, undefined);
  return direction === "read" && !field.readFromJson && needed ? "it is required, but left out of JSON" : undefined;
}

export interface JsonProblem {
  readonly field: FieldShape;
  readonly reason: string;
}

function problemsOf(shape: ClassShape, direction: Direction, asking: Asking): JsonProblem[] {
  return shape.fields.flatMap((field) => {
    const problem = fieldProblem(field, direction, asking);
    const inJson = field.readFromJson || field.writtenToJson;
    const fix = inJson ? "Change its type, or give it json: false" : "Give it a default, or json: true";
    return problem ? [{ field, reason: `JSON cannot carry ${shape.name}.${field.name}: ${problem}. ${fix}` }] : [];
  });
}

/** The fields that keep a class from being read, or written, for some data at least. */
export function jsonProblems(shape: ClassShape, direction: Direction, shapeOf: ShapeLookup): JsonProblem[] {
  return problemsOf(shape, direction, { shapeOf, strict: true });
}

/** Why a class cannot be read, or written, whatever the data. */
export function refusalOfClass(shape: ClassShape, direction: Direction, shapeOf: ShapeLookup): string | undefined {
  return problemsOf(shape, direction, { shapeOf })[0]?.reason;
}

function classesIn(type: TypeNode | undefined, direction: Direction, shapeOf: ShapeLookup): ClassType[] {
  const types = type ? [...carriedTypes(type, direction, shapeOf)] : [];
  // A class that asks for the compile error gets it at its own field.
  return types.filter((each): each is ClassType => each.kind === "class" && each.annotated && !each.json);
}

function nestedProblem(holder: TypeNode | undefined, direction: Direction, shapeOf: ShapeLookup): string | undefined {
  const classes = new Set(classesIn(holder, direction, shapeOf));
  for (const type of classes) {
    const nested = shapeOf(type);
    const [problem] = problemsOf(nested, direction, { shapeOf, elsewhere: true });
    if (problem) return problem.reason;
    for (const field of nested.fields)
      for (const inner of classesIn(carriedType(field, direction, shapeOf), direction, shapeOf)) classes.add(inner);
  }
  return undefined;
}

/** The fields that hold, at any depth, a class that cannot be read, or written. */
export function nestedJsonProblems(shape: ClassShape, direction: Direction, shapeOf: ShapeLookup): JsonProblem[] {
  return shape.fields.flatMap((field) => {
    const reason = nestedProblem(carriedType(field, direction, shapeOf), direction, shapeOf);
    return reason ? [{ field, reason }] : [];
  });
}
