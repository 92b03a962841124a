import type { AnnotatedClass } from "../types/annotated-class.js";
import type { ClassRecord, FieldRecord } from "../types/record.js";
import { recordOf } from "./annotated.js";

/** What a subclass says of a field that it inherits: only what its own options decide. */
type InheritedField = Pick<FieldRecord, "name" | "jsonName" | "positional" | "typeCheck" | "alwaysWritten"> & {
  inherited: true;
};

interface SubclassRecord extends Omit<ClassRecord, "fields"> {
  fields: readonly (FieldRecord | InheritedField)[];
  parentLayout?: string;
}

/** A subclass sets up its parent's fields itself, so it must have been compiled against this very parent. */
export function extend(parent: ClassRecord, child: SubclassRecord): ClassRecord {
  if (child.parentLayout !== parent.layout) {
    throw new TypeError(
      `${child.name} was compiled against another version of ${parent.name}, whose fields have changed since. ` +
        `Rebuild the package that declares ${child.name}.`,
    );
  }
  const fields = child.fields.map((field): FieldRecord => {
    if (!field.inherited) return field as FieldRecord;
    const declared = parent.fields.find(({ name }) => name === field.name) as FieldRecord;
    const { type } = declared;
    return { ...declared, jsonName: undefined, positional: undefined, typeCheck: undefined, ...field, type };
  });
  return { error: parent.error, onSet: parent.onSet, ...child, fields, uses: { ...parent.uses, ...child.uses } };
}

/** A class named by an inherited field, reached through the ancestor that could import it. */
export function usedClass(Class: AnnotatedClass, name: string): unknown {
  const load = recordOf(Class).uses?.[name];
  if (!load) throw new TypeError(`${Class.name} inherits a field of class ${name}, which cannot be reached from it`);
  return load();
}
