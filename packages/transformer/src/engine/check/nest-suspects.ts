// Judges the places where NestJS meets an annotated class.
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { Checker } from "../model/checker.js";
import type { Suspect } from "../parse/suspects.js";
import { PHANTOM } from "../sign/phantom.js";

export type Judge = <Type>(checker: Checker<Type>, type: Type, suspect: Suspect) => Diagnostic[];

/** A generic type can unfold without end. */
const MOST_TYPES = 200;

function isAnnotated<Type>(checker: Checker<Type>, type: Type): boolean {
  return checker.describe(type).kind === "class" && checker.property(type, PHANTOM) !== undefined;
}

function partsOf<Type>(checker: Checker<Type>, type: Type): readonly Type[] {
  const facts = checker.describe(type);
  switch (facts.kind) {
    case "union":
    case "intersection":
      return facts.members;
    case "array":
      return [facts.element];
    case "tuple":
      return facts.elements.map((element) => element.type);
    case "class":
    case "object": {
      const members = checker.properties(type).map((property) => property.type);
      const values = checker.indexes(type).map(({ value }) => value);
      return [...(checker.nameOf(type)?.typeArguments ?? []), ...members, ...values];
    }
    default:
      return [];
  }
}

/** The name of an annotated class that is one of these types, or is inside one. */
function annotatedWithin<Type>(checker: Checker<Type>, types: readonly Type[]): string | undefined {
  const reached = new Set(types);
  for (const type of reached) {
    if (isAnnotated(checker, type)) return checker.nameOf(type)?.name;
    if (reached.size < MOST_TYPES) for (const part of partsOf(checker, type)) reached.add(part);
  }
  return undefined;
}

function judgeStock(words: Readonly<Record<"stock" | "harm" | "replacement", string>>): Judge {
  return <Type>(checker: Checker<Type>, _type: Type, { span }: Suspect): Diagnostic[] =>
    checker.hasAnnotatedClasses() ? [diagnostic("nest-stock-class", span, words)] : [];
}

export const NEST_JUDGES = {
  mappedType<Type>(checker: Checker<Type>, type: Type, { text, span }: Suspect): Diagnostic[] {
    const instance = checker.property(type, "prototype");
    return instance && isAnnotated(checker, instance) ? [diagnostic("nest-mapped-type", span, { class: text })] : [];
  },
  pipe: judgeStock({
    stock: "ValidationPipe",
    harm: "refuses a valid request for an annotated class, or lets a bad one through",
    replacement: "AttrsPipe",
  }),
  serializer: judgeStock({
    stock: "ClassSerializerInterceptor",
    harm: "writes the fields that an annotated class withholds, and ignores its JSON keys",
    replacement: "AttrsSerializer",
  }),
  parameter<Type>(checker: Checker<Type>, type: Type, { text, span }: Suspect): Diagnostic[] {
    // The pipe sees an annotated class itself, but not its type arguments.
    const name = annotatedWithin(checker, isAnnotated(checker, type) ? checker.typeArguments(type) : [type]);
    const fix = `Give the decorator { schema: schema(shape<${text}>()) }, or make the whole type an annotated class`;
    return name ? [diagnostic("nest-unchecked-parameter", span, { class: name, fix })] : [];
  },
  erasedParameter<Type>(checker: Checker<Type>, type: Type, suspect: Suspect): Diagnostic[] {
    if (!isAnnotated(checker, type)) return NEST_JUDGES.parameter(checker, type, suspect);
    const fix = "Import the class without `type`";
    return [diagnostic("nest-unchecked-parameter", suspect.span, { class: suspect.text, fix })];
  },
};
