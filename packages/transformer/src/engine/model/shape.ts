import { isOmissible, keyOfField, type ClassFacts } from "../read/facts.js";
import type { Checker } from "./checker.js";
import type { ClassShape, FieldShape } from "./class-model.js";
import { flattenFields, flattenOptions } from "./flatten.js";
import { phantomPart } from "./phantom.js";
import { renameKey } from "./rename.js";
import type { TypeBuilder } from "./type-builder.js";
import { UNKNOWN, type TypeNode } from "./types.js";

function isErrorClass<Type>(checker: Checker<Type>, instance: Type, line: readonly ClassFacts[]): boolean {
  const isField = line.some(({ fields }) => fields.some(({ name }) => name === "stack"));
  return !isField && ["stack", "name", "message"].every((name) => checker.property(instance, name) !== undefined);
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
    const key = keyOfField(flat.facts);
    const type = typeOf(fieldTypes, name, `${facts.name} ${name}`);
    const given = converter && typeOf(phantomPart(checker, instance, "init"), key, `${facts.name} ${name} input`);
    const inJson = json ?? (!flat.facts.private && init !== false);
    return {
      facts: flat.facts,
      inherited: flat.inherited,
      positional: flat.positional,
      name,
      key,
      jsonKey: jsonName ?? renameKey(name, options.rename),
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
    !fields.some(({ name, key, jsonKey }) => [name, key, jsonKey].includes(native));
  return {
    name: facts.name,
    facts,
    options,
    fields,
    isSubclass: line.length > 1,
    hasPostInit: checker.property(instance, "postInit") !== undefined,
    isError,
    nativeKeys: isError ? (["message", "cause"] as const).filter(isFree) : [],
  };
}
