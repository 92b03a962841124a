// Reads back what `sign` wrote into a class's phantom property.
import { createHash } from "node:crypto";
import type { ClassFacts, Reads } from "../../parse/facts.js";
import type { Rule } from "../../parse/spec.js";
import { PHANTOM } from "../../sign/phantom.js";
import type { Checker, ClassInfo } from "../checker.js";
import { withBorrowedFields } from "./borrowing.js";

/** One part of the phantom of a class, as its type arguments make it. */
export function phantomPart<Type>(
  checker: Checker<Type>,
  instance: Type,
  part: "fields" | "init" | "spec" | "source" | "parent" | "reads" | "rules",
): Type | undefined {
  const phantom = checker.property(instance, PHANTOM);
  if (phantom === undefined) return undefined;
  const facts = checker.describe(phantom);
  // The phantom is a union with `object` and `undefined`, which have no such part.
  for (const member of facts.kind === "union" ? facts.members : []) {
    const found = checker.property(member, part);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** A plain class that stands between two annotated ones. */
export interface Interposed extends Pick<ClassInfo<unknown>, "declaresConstructor" | "initializerReads"> {
  readonly name: string;
}

export interface Lineage<Type> {
  /** The facts of the annotated classes from the root down, the class itself included if it is one. */
  readonly line: readonly ClassFacts[];
  /** The same, as the phantoms spell them. */
  readonly texts: readonly string[];
  /** Their declared types. */
  readonly types: readonly Type[];
  /** The plain classes between the class and its nearest annotated ancestor. */
  readonly interposed: readonly Interposed[];
}

function textOf<Type>(checker: Checker<Type>, declared: Type, part: "spec" | "reads" | "rules"): string | undefined {
  const spec = checker.classInfo(declared).annotated ? phantomPart(checker, declared, part) : undefined;
  const facts = spec === undefined ? undefined : checker.describe(spec);
  return facts?.kind === "literal" ? String(facts.value) : undefined;
}

/** The class that a part borrows its fields from. */
function sourceOf<Type>(checker: Checker<Type>, declared: Type): Type | undefined {
  const instance = phantomPart(checker, declared, "source");
  const facts = instance === undefined ? undefined : checker.describe(instance);
  return facts?.kind === "class" ? facts.declared : undefined;
}

/** The text of a class's facts. Those of a part gain the borrowed fields, unless its source is not annotated. */
function factsText<Type>(checker: Checker<Type>, declared: Type, parts: readonly Type[]): string | undefined {
  const text = textOf(checker, declared, "spec");
  const facts = text?.includes('"part":') ? (JSON.parse(text) as ClassFacts) : undefined;
  const source = facts?.part && !facts.part.source && !parts.includes(declared) && sourceOf(checker, declared);
  if (!facts?.part || !source) return text;
  const { line, texts } = lineageOf(checker, source, [...parts, declared]);
  if (line.length === 0) return text;
  const hasPostInit = checker.property(source, "postInit") !== undefined;
  return JSON.stringify(withBorrowedFields(facts, facts.part, { line, layout: layoutOf(texts), hasPostInit }));
}

/** For a part, those of the fields that it borrows too. */
export function readsOf<Type>(checker: Checker<Type>, declared: Type, parts: readonly Type[] = []): Reads {
  const source = parts.includes(declared) ? undefined : sourceOf(checker, declared);
  const lenders = source === undefined ? [] : lineageOf(checker, source).types;
  const own = JSON.parse(textOf(checker, declared, "reads") ?? "{}") as Reads;
  return Object.assign({}, ...lenders.map((each) => readsOf(checker, each, [...parts, declared])), own) as Reads;
}

/** `parts` are the classes that are waiting for this one's fields, which ends a circle. */
/** The rule of a field that a class of this project declares. Another project's may change without this one being rebuilt. */
export function ruleOf<Type>(checker: Checker<Type>, declared: Type, name: string): Rule | undefined {
  const text = checker.isInProject(declared) ? textOf(checker, declared, "rules") : undefined;
  return new Map(JSON.parse(text ?? "[]") as [string, Rule][]).get(name);
}

export function lineageOf<Type>(checker: Checker<Type>, declared: Type, parts: readonly Type[] = []): Lineage<Type> {
  const types: Type[] = [];
  const texts: string[] = [];
  const interposed: Interposed[] = [];
  const seen = new Set<Type>();
  for (let current: Type | undefined = declared; current !== undefined && !seen.has(current);) {
    seen.add(current);
    const text = factsText(checker, current, parts);
    if (text !== undefined) {
      texts.unshift(text);
      types.unshift(current);
    }
    const parents: readonly Type[] = checker.classInfo(current).parents;
    const next: Type | undefined = parents.find((parent) => checker.property(parent, PHANTOM) !== undefined);
    if (next !== undefined && texts.length === 1) {
      for (const parent of parents) {
        const { annotated, declaresConstructor, initializerReads } = checker.classInfo(parent);
        if (annotated) continue;
        interposed.push({ name: checker.nameOf(parent)?.name ?? "a mixin", declaresConstructor, initializerReads });
      }
    }
    current = next;
  }
  return { line: texts.map((text) => JSON.parse(text) as ClassFacts), texts, types, interposed };
}

/** The fingerprint of the last class in a line. Compiled classes hold it, so the way it is computed never changes. */
export function layoutOf(texts: readonly string[]): string {
  return texts.reduce(
    (above, text) =>
      createHash("sha256")
        .update(above + text)
        .digest("hex")
        .slice(0, 8),
    "",
  );
}
