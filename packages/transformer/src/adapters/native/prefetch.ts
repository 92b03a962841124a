// Asks what the engine is about to ask, for all classes at once. A wrong guess here costs time and changes no output.
import { GENERATED_MEMBERS, type Checker, type SignedFile } from "../../engine/index.js";
import type { Site } from "../../engine/model/checker.js";
import { lineageOf, phantomPart } from "../../engine/model/classes/phantom.js";
import { COMPARING_METHODS } from "../../engine/model/types/builder.js";
import { PHANTOM } from "../../engine/sign/phantom.js";
import type { Compiler, Type } from "../shared/compiler.js";

/** A type may grow without end, so the walk stops here and leaves the rest to the engine. */
const MAX_DEPTH = 8;
const MAX_TYPES_PER_CLASS = 200;

type Each = Compiler["each"];

/** The types of the fields of an instance of the class `declared`. */
function typesOfFields(checker: Checker<Type>, each: Each, instance: Type, declared: Type): Type[] {
  const fields = phantomPart(checker, instance, "fields");
  const names = lineageOf(checker, declared).line.flatMap((facts) => facts.fields.map(({ name }) => name));
  return fields ? each(names, (name) => checker.property(fields, name) ?? []).flat() : [];
}

/** The types that the model of a type is built from. */
function partsOf(checker: Checker<Type>, each: Each, type: Type, site: Site): readonly Type[] {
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
      lineageOf(checker, facts.declared);
      each(COMPARING_METHODS, (name) => {
        const method = checker.property(type, name);
        return method && checker.describe(method);
      });
      return type === facts.declared ? [] : typesOfFields(checker, each, type, facts.declared);
    default:
      return [];
  }
}

/** Asks what the model of any class needs, and gives the types of each one's fields. */
function readClasses(checker: Checker<Type>, each: Each, sites: readonly Site[]): Type[][] {
  const classes = each(sites, (site) => checker.classAt(site));
  // `stack` tells an error class.
  for (const name of [PHANTOM, "postInit", "stack"]) each(classes, (type) => checker.property(type, name));
  const fields = each(classes, (type) => typesOfFields(checker, each, type, type));
  const parents = new Set(classes.flatMap((type) => checker.classInfo(type).parents));
  each([...parents], (parent) => each(GENERATED_MEMBERS, (name) => checker.property(parent, name)));
  return fields;
}

export function prefetch(checker: Checker<Type>, each: Each, files: readonly SignedFile[]): void {
  const classes = files.flatMap(({ fileName, module, map }) => {
    const seen = new Set<Type>();
    return module.classes.map(({ nameSpan }) => ({
      site: { fileName, offset: map.toGenerated(nameSpan.start) as number },
      seen,
    }));
  });
  const fields = readClasses(
    checker,
    each,
    classes.map(({ site }) => site),
  );
  let level = classes.flatMap(({ site, seen }, index) => fields[index].map((type) => ({ type, site, seen })));
  for (let depth = 0; depth < MAX_DEPTH && level.length <= MAX_TYPES_PER_CLASS * classes.length; depth++) {
    const fresh = level.filter(({ type, seen }) => !seen.has(type) && seen.add(type));
    level = each(fresh, ({ type, site, seen }) =>
      partsOf(checker, each, type, site).map((part) => ({ type: part, site, seen })),
    ).flat();
  }
}
