// Reads back what `sign` wrote into a class's phantom property.
import { createHash } from "node:crypto";
import type { ClassFacts } from "../read/facts.js";
import { PHANTOM } from "../sign/phantom.js";
import type { Checker, ClassInfo } from "./checker.js";

/** One part of the phantom of a class, as its type arguments make it. */
export function phantomPart<Type>(
  checker: Checker<Type>,
  instance: Type,
  part: "fields" | "init" | "spec",
): Type | undefined {
  const phantom = checker.property(instance, PHANTOM);
  if (phantom === undefined) return undefined;
  const facts = checker.describe(phantom);
  // The phantom is a union with `object` and `undefined`.
  const described = (facts.kind === "union" ? facts.members : []).filter(
    (member) => checker.describe(member).kind !== "intrinsic",
  );
  return described.map((member) => checker.property(member, part)).find((found) => found !== undefined);
}

/** An annotated class in a line of descent. */
export interface Ancestor {
  readonly facts: ClassFacts;
  /** A fingerprint of its facts and those of its own ancestors. */
  readonly layout: string;
}

/** A plain class that stands between two annotated ones. */
export interface Interposed extends Pick<ClassInfo<unknown>, "declaresConstructor" | "initializerReads"> {
  readonly name: string;
}

export interface Lineage {
  /** The annotated classes from the root down, the class itself included if it is one. */
  readonly annotated: readonly Ancestor[];
  /** The plain classes between the class and its nearest annotated ancestor. */
  readonly interposed: readonly Interposed[];
}

function factsText<Type>(checker: Checker<Type>, declared: Type): string | undefined {
  const spec = checker.classInfo(declared).annotated ? phantomPart(checker, declared, "spec") : undefined;
  const facts = spec === undefined ? undefined : checker.describe(spec);
  return facts?.kind === "literal" ? String(facts.value) : undefined;
}

export function lineageOf<Type>(checker: Checker<Type>, declared: Type): Lineage {
  const texts: string[] = [];
  const interposed: Interposed[] = [];
  const seen = new Set<Type>();
  for (let current: Type | undefined = declared; current !== undefined && !seen.has(current);) {
    seen.add(current);
    const text = factsText(checker, current);
    if (text !== undefined) texts.unshift(text);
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
  let layout = "";
  const annotated = texts.map((text) => {
    // Compiled classes hold these fingerprints, so the way they are computed never changes.
    layout = createHash("sha256")
      .update(layout + text)
      .digest("hex")
      .slice(0, 8);
    return { facts: JSON.parse(text) as ClassFacts, layout };
  });
  return { annotated, interposed };
}
