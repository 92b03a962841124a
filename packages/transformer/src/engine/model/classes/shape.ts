import { isOmissible, aliasOfField, type ClassFacts } from "../../parse/facts.js";
import type { Checker } from "../checker.js";
import type { ClassShape, FieldShape } from "./class-model.js";
import { flattenFields, flattenOptions } from "./flatten.js";
import { phantomPart } from "./phantom.js";
import { tagOf } from "./tag.js";
import { renameKey } from "../json/rename.js";
import type { TypeBuilder } from "../types/builder.js";
import { UNKNOWN, type TypeNode } from "../types/nodes.js";

function isErrorClass<Type>(checker: Checker<Type>, instance: Type, line: readonly ClassFacts[]): boolean {
  const isField = line.some(({ fields }) => fields.some(({ name }) => name === "stack"));
  return !isField && ["stack", "name", "message"].every((name) => checker.property(instance, name) !== undefined);
}

/** A field with no comment has that of the field which it borrows or declares again. */
function commentOf<Type>(checker: Checker<Type>, instance: Type, field: string | undefined): string | undefined {
  const parts = new Set([instance]);
  for (const each of parts) {
    const comment = checker.commentOf(each, field);
    if (comment !== undefined || field === undefined) return comment;
    const above = phantomPart(checker, each, "source") ?? phantomPart(checker, each, "parent");
    if (above !== undefined) parts.add(above);
  }
  return undefined;
}

/** `line` is the facts of the annotated classes that `instance` descends from, root first. */
export function buildShape<Type>(
  checker: Checker<Type>,
  types: TypeBuilder<Type>,
  instance: Type,
  line: readonly ClassFacts[],
): ClassShape {
  const facts = line[line.length - 1];
  const options = flattenOptions(line);
  const fieldTypes = phantomPart(checker, instance, "fields");
  const typeOf = (holder: Type | undefined, key: string, hint: string): TypeNode => {
    const type = holder === undefined ? undefined : checker.property(holder, key);
    return type === undefined ? UNKNOWN : types.build(type, hint);
  };

  const fields = flattenFields(line).map((flat): FieldShape => {
    const { name, optional, converter, json, jsonName, init } = flat.facts;
    const alias = aliasOfField(flat.facts);
    const type = types.asWritten(typeOf(fieldTypes, name, `${facts.name} ${name}`), instance, name);
    const given = converter && typeOf(phantomPart(checker, instance, "init"), alias, `${facts.name} ${name} input`);
    const inJson = json ?? (!flat.facts.private && init !== false);
    return {
      facts: flat.facts,
      inherited: flat.inherited,
      positional: flat.positional,
      name,
      alias,
      jsonName: jsonName ?? renameKey(name, options.rename),
      type,
      present: optional ? types.unions.withoutUndefined(type) : type,
      // The signature adds `undefined` to a key that may be left out. The converter sees it only as the default.
      input: given && (isOmissible(flat.facts) && !flat.facts.default ? types.unions.withoutUndefined(given) : given),
      readFromJson: !!inJson && init !== false,
      writtenToJson: inJson === true,
    };
  });

  const isError = isErrorClass(checker, instance, line);
  const isFree = (native: string): boolean =>
    !fields.some(({ name, alias, jsonName }) => [name, alias, jsonName].includes(native));
  return {
    name: facts.name,
    facts,
    options,
    fields,
    tag: tagOf(facts, options, fields),
    hasPostInit: checker.property(instance, "postInit") !== undefined,
    isError,
    commentOf: (field) => commentOf(checker, instance, field),
    nativeKeys: isError ? (["message", "cause"] as const).filter(isFree) : [],
  };
}
