// In a union, a class with a tag stands for its registered subclasses too, and only the runtime knows their tags.
import { isAbstractFamily } from "../../model/json/forms.js";
import type { ClassType, TypeNode } from "../../model/types/nodes.js";
import { block, indent, lines, when, type Lines } from "../../text/code.js";
import { literal } from "../../text/quote.js";
import { readKey } from "../access.js";
import type { ReadSite, TypeReader } from "./reader.js";

function byTagKey({ scope }: TypeReader, members: readonly TypeNode[]): Map<string, ClassType[]> {
  const groups = new Map<string, ClassType[]>();
  for (const member of members) {
    const key = member.kind === "class" && member.tagged ? scope.shapeOf(member).tag?.key : undefined;
    if (key !== undefined) groups.set(key, [...(groups.get(key) ?? []), member as ClassType]);
  }
  return groups;
}

/** Statements that read an object as one of these members. `pick` chooses by what the compiler knows. */
export function readWithFamilies(
  reader: TypeReader,
  members: readonly TypeNode[],
  site: ReadSite,
  pick: (members: readonly TypeNode[]) => string,
): Lines {
  const { scope, reading } = reader;
  const { rt } = scope;
  // The reader of a class finds its subclasses itself.
  if (members.length <= 1) return pick(members);
  const known = members.filter((member) => !isAbstractFamily(member));
  const lookups = Array.from(byTagKey(reader, members), ([key, classes]) => {
    const tag = readKey(scope, site.data, key);
    const values = new Set(classes.flatMap((each) => (each.abstract ? [] : (scope.shapeOf(each).tag?.value ?? []))));
    const list = (): string => classes.map((each) => scope.classValue(each)).join(", ");
    const otherwise = lines(
      classes.map((each) =>
        when(`${rt}.hasTag(${scope.classValue(each)}, ${tag}, ${reading})`, `return ${reader.read(each, site)};`),
      ),
      classes.length === members.length && `return ${rt}.unknownTag([${list()}], ${tag}, ${reading}, ${site.key});`,
    );
    if (values.size === 0) return otherwise;
    const cases = Array.from(values, (value) => `case ${literal(value)}:`);
    return block(`switch (${tag})`, cases, indent("break;"), "default:", indent(otherwise));
  });
  return [lookups, pick(known)];
}
