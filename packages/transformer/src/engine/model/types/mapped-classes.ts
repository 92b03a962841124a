// TypeScript's mapped types of an annotated class, such as `Partial<User>`. They map its methods and its phantom too.
import { PHANTOM } from "../../sign/phantom.js";
import type { Checker, PropertyFacts } from "../checker.js";
import { phantomPart } from "../classes/phantom.js";

export interface MappedClass<Type> {
  readonly name: string;
  /** The class itself, where the mapping has changed nothing but `readonly`. */
  readonly same: Type | undefined;
  /** Whether it requires a function that is not a field. */
  readonly demandsMethods: boolean;
}

function hasSameProperties<Type>(checker: Checker<Type>, mapped: Type, instance: Type): boolean {
  const [given, own] = [mapped, instance].map((type) => checker.properties(type).filter((each) => each.public));
  const isKept = ({ name, optional, type }: PropertyFacts<Type>): boolean =>
    given.some((each) => each.name === name && each.optional === optional && each.type === type);
  return given.length === own.length && own.every(isKept);
}

/** What a mapped type has made of an annotated class; `undefined` if it has no phantom. */
export function mappedClassOf<Type>(checker: Checker<Type>, type: Type): MappedClass<Type> | undefined {
  const fields = phantomPart(checker, type, "fields");
  const declarer = fields === undefined ? undefined : checker.declarerOf(type, PHANTOM);
  if (fields === undefined || declarer === undefined) return undefined;
  // An alias such as `Readonly<Box<Date>>` names the class more exactly than the phantom's declaration does.
  const candidates = [...(checker.nameOf(type)?.typeArguments ?? []), declarer];
  const isSame = (each: Type): boolean =>
    checker.describe(each).kind === "class" && hasSameProperties(checker, type, each);
  const isFunction = (each: Type): boolean => checker.describe(each).kind === "function";
  const fieldNames = checker.properties(fields).map(({ name }) => name);
  return {
    name: checker.nameOf(declarer)?.name ?? "",
    same: candidates.find(isSame),
    demandsMethods: checker
      .properties(type)
      .some((each) => each.public && !each.optional && !fieldNames.includes(each.name) && isFunction(each.type)),
  };
}
