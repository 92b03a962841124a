// Asks what the engine is about to ask, for all classes at once. A wrong guess here costs time and changes no output.
import type { Checker, SignedFile } from "../../engine/index.js";
import type { Site } from "../../engine/model/checker.js";
import { phantomPart } from "../../engine/model/phantom.js";
import type { Compiler, Type } from "../shared/compiler.js";

/** A type may grow without end, so the walk stops here and leaves the rest to the engine. */
const MAX_DEPTH = 8;
const MAX_TYPES_PER_CLASS = 200;

const METHODS = ["equals", "hashCode", "compareTo", "postInit"];

interface Use {
  readonly type: Type;
  readonly site: Site;
}

function typesOfFields(checker: Checker<Type>, instance: Type): Type[] {
  phantomPart(checker, instance, "spec");
  const fields = phantomPart(checker, instance, "fields");
  return fields ? checker.properties(fields).map(({ type }) => type) : [];
}

function readClass(checker: Checker<Type>, each: Compiler["each"], declared: Type): void {
  checker.classInfo(declared);
  each(METHODS, (name) => {
    const method = checker.property(declared, name);
    return method && checker.describe(method);
  });
}

/** The types that the model of a type is built from. */
function partsOf(checker: Checker<Type>, each: Compiler["each"], { type, site }: Use): readonly Type[] {
  const facts = checker.describe(type);
  if (facts.kind === "intrinsic" || facts.kind === "literal") return [];
  const named = checker.nameOf(type)?.typeArguments ?? [];
  switch (facts.kind) {
    case "union":
    case "intersection":
      return facts.members;
    case "array":
      return [facts.element];
    case "tuple":
      return facts.elements.map((element) => element.type);
    case "global":
      return checker.typeArguments(type);
    case "object":
      checker.primitivesOf(type);
      return [
        ...named,
        ...checker.properties(type).map((each) => each.type),
        ...checker.indexes(type).map(({ value }) => value),
      ];
    case "class":
      checker.access(facts.declared, site);
      readClass(checker, each, facts.declared);
      return type === facts.declared ? [] : typesOfFields(checker, type);
    default:
      return [];
  }
}

export function prefetch(checker: Checker<Type>, each: Compiler["each"], files: readonly SignedFile[]): void {
  const classes = files.flatMap(({ fileName, module, map }) => {
    const seen = new Set<Type>();
    return module.classes.map(({ nameSpan }) => ({
      site: { fileName, offset: map.toGenerated(nameSpan.start) as number },
      seen,
    }));
  });
  let level = each(classes, ({ site, seen }) => {
    const declared = checker.classAt(site);
    checker.classInfo(declared);
    return typesOfFields(checker, declared).map((type) => ({ type, site, seen }));
  }).flat();
  for (let depth = 0; depth < MAX_DEPTH && level.length <= MAX_TYPES_PER_CLASS * classes.length; depth++) {
    const fresh = level.filter(({ type, seen }) => !seen.has(type) && seen.add(type));
    level = each(fresh, (use) => partsOf(checker, each, use).map((type) => ({ ...use, type }))).flat();
  }
}
