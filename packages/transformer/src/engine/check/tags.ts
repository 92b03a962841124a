import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { ClassModel, Tag } from "../model/classes/class-model.js";
import { literalsOf } from "../model/types/queries.js";
import type { ClassFacts } from "../parse/facts.js";
import { placeOfField, placeOfOption } from "./places.js";

function conflictOf({ facts, options, parent, spec, tag }: ClassModel): [option: string, conflict: string] | undefined {
  const { tag: key, tagValue } = facts.options ?? {};
  const above = parent?.options.tag;
  if (key !== undefined && above !== undefined && key !== above)
    return ["tag", `would replace the tag '${above}' of the family that this class belongs to`];
  if ((key ?? tagValue) !== undefined && options.json === false)
    return [key === undefined ? "tagValue" : "tag", "needs the JSON code that 'json: false' turns off"];
  if (tagValue === undefined) return undefined;
  if (!tag) return ["tagValue", "needs a 'tag' on this class or on a parent"];
  if (spec.abstract)
    return ["tagValue", "is never inherited, and 'abstract' leaves this class no instance to write it"];
  return tag.field && ["tagValue", `and the field '${tag.field.name}' both give the key '${tag.key}'`];
}

/** The facts of the class that gave a family its tag, as text. */
function founderOf({ ancestors, facts }: ClassModel): string {
  return JSON.stringify([...ancestors, facts].find(({ options }) => options?.tag !== undefined));
}

/** The compiler sees a class's parents and its neighbours. `registerSubclasses` checks the rest of the family. */
function rivalOf(model: ClassModel, neighbours: readonly ClassModel[]): ClassFacts | undefined {
  const value = model.tag?.value;
  const isRival = (other: ClassModel): boolean =>
    !other.spec.abstract && other.tag?.value === value && founderOf(other) === founderOf(model);
  return (
    model.ancestors.find(({ options }) => options?.tagValue === value) ??
    neighbours.slice(0, neighbours.indexOf(model)).find(isRival)?.facts
  );
}

function fixFor({ field }: Tag): string {
  if (!field) return "Give it a tagValue, or a readonly field with that key and a literal value";
  return field.inherited && literalsOf(field.type)?.length === 1
    ? `It cannot change the literal '${field.name}' that it inherits, so remove that field, and give each class a tagValue`
    : `Declare '${field.name}' here with one literal type, and leave it in JSON as it is`;
}

export function checkTag(model: ClassModel, neighbours: readonly ClassModel[]): Diagnostic[] {
  const { tag, spec, options, name } = model;
  const [option, conflict] = conflictOf(model) ?? [];
  if (option && conflict)
    return [diagnostic("conflicting-options", placeOfOption(model, option), { option, conflict })];
  if (!tag || spec.abstract || options.json === false) return [];
  const place = tag.field ? placeOfField(model, tag.field) : placeOfOption(model, "tagValue");
  if (tag.value === undefined)
    return [diagnostic("missing-tag", place, { class: name, key: tag.key, fix: fixFor(tag) })];
  const other = rivalOf(model, neighbours)?.name;
  return other ? [diagnostic("duplicate-tag", place, { class: name, other, value: JSON.stringify(tag.value) })] : [];
}
