// What a class gets from outside its own body, other than fields.
import type { Checker } from "../checker.js";
import { lineageOf } from "./phantom.js";

export interface Forebear {
  readonly name: string;
  readonly annotated: boolean;
  /** The methods that it declares. Those of an annotated class include the generated ones. */
  readonly methods: readonly string[];
  /** The methods that were written by hand. */
  readonly written: readonly string[];
  /** The data properties of a plain class in the user's source. */
  readonly data: readonly string[];
  /** It is `Array`, `Map` or `Set`. */
  readonly collection: boolean;
}

function forebearOf<Type>(checker: Checker<Type>, declared: Type): Forebear {
  const facts = checker.describe(declared);
  const { annotated } = checker.classInfo(declared);
  const { methods, data } = checker.outline(declared);
  return {
    name:
      facts.kind === "array" ? "Array" : (checker.nameOf(declared)?.name.replace("__class", "a mixin") ?? "a mixin"),
    annotated,
    methods,
    written: annotated ? (lineageOf(checker, declared).line.at(-1)?.own ?? []) : methods,
    data: annotated ? [] : data,
    collection: facts.kind === "array" || (facts.kind === "global" && ["Map", "Set"].includes(facts.name)),
  };
}

/** A class and every class that it descends from, the nearest first. */
function descentOf<Type>(checker: Checker<Type>, declared: Type): Type[] {
  const found = new Set([declared]);
  // A mixin's result lists the base before the class that extends it.
  for (const each of found) for (const parent of checker.classInfo(each).parents.toReversed()) found.add(parent);
  return [...found];
}

export function forebearsOf<Type>(checker: Checker<Type>, declared: Type): Forebear[] {
  return descentOf(checker, declared)
    .slice(1)
    .map((each) => forebearOf(checker, each));
}

/** Whether a member is a method, and not a property that holds a function. */
export function hasMethod<Type>(checker: Checker<Type>, declared: Type, name: string): boolean {
  return descentOf(checker, declared)
    .map((each) => checker.outline(each))
    .some(({ methods, abstractMethods }) => methods.includes(name) || abstractMethods.includes(name));
}

/** The data properties that only an interface of the class's name declares. `isOwn` knows those of its body. */
export function mergedProperties<Type>(
  checker: Checker<Type>,
  declared: Type,
  isOwn: (name: string) => boolean,
): string[] {
  const { merged, parents } = checker.classInfo(declared);
  if (!merged) return [];
  const classes = parents.filter((parent) => checker.describe(parent).kind !== "object");
  const isFunction = (type: Type): boolean => {
    const facts = checker.describe(type);
    return facts.kind === "union" ? facts.members.some(isFunction) : facts.kind === "function";
  };
  return checker
    .properties(declared)
    .filter((each) => each.public && !each.symbol && !isOwn(each.name) && !isFunction(each.type))
    .map(({ name }) => name)
    .filter((name) => classes.every((parent) => checker.property(parent, name) === undefined));
}
