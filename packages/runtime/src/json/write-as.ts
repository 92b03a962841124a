// Writes an instance by a class above its own, which leaves out the fields that its subclasses add.
import { annotatedClassOf, hasOwn, isAnnotatedClass, nameOf, recordOf } from "../describe/annotated.js";
import { tableOf } from "../describe/table.js";
import { misuse } from "../errors/misuse.js";
import { preview } from "../errors/preview.js";
import type { AnnotatedClass, OmitDefaults } from "../types/annotated-class.js";
import type { FieldRecord, Values } from "../types/record.js";

type Write = (instance: object, omit: OmitDefaults, depth: number, writers?: object) => Values;

function writerOf(Class: AnnotatedClass): { "~write": Write } {
  if (!Class["~write"]) throw misuse(`${nameOf(Class)} has no JSON code, as it says json: false`);
  return Class as { "~write": Write };
}

/** `Own` and the annotated classes above it, the nearest first. */
function lineOf(Own: unknown): AnnotatedClass[] {
  return isAnnotatedClass(Own) ? [Own, ...lineOf(Object.getPrototypeOf(Own))] : [];
}

function jsonKeyOf({ name, jsonName = name }: FieldRecord): string {
  return jsonName;
}

/** The fields of `Class` that one of its subclasses has declared again. */
function redeclaredFields(Class: AnnotatedClass, subclasses: readonly AnnotatedClass[]): FieldRecord[] {
  const declared = subclasses.filter((each) => hasOwn(each, "~class")).flatMap((each) => recordOf(each).fields);
  return recordOf(Class).fields.filter(({ name }) => declared.some((field) => field.name === name && !field.inherited));
}

/** The nearest of these classes that a value is an instance of. Generated code names one that it cannot reach. */
function nearestOf(classes: readonly unknown[], value: unknown): AnnotatedClass {
  const Own = annotatedClassOf(value);
  if (Own && classes.includes(Own)) return Own;
  const found = lineOf(Own).find((each) => classes.includes(each) || classes.includes(nameOf(each)));
  if (found) return found;
  const names = classes.map((each) => (isAnnotatedClass(each) ? nameOf(each) : String(each)));
  const got = typeof value === "object" ? preview(value) : typeof value;
  throw misuse(`unstructure() needs an instance of ${names.join(" or ")}, got ${got}`);
}

function writeBy(Class: AnnotatedClass, instance: object, omit: OmitDefaults, depth: number, writers?: object): Values {
  const Own = instance.constructor as unknown as AnnotatedClass;
  const line = Own === Class ? undefined : lineOf(Own);
  const redeclared = line && redeclaredFields(Class, line.slice(0, line.indexOf(Class)));
  if (!redeclared?.length) return writerOf(Class)["~write"](instance, omit, depth, writers);

  // A redeclared field may have another default, which is not the one to leave out, and it may have become a secret.
  const json = writerOf(Class)["~write"](instance, false, depth, writers);
  const own = writerOf(Own)["~write"](instance, false, depth, writers);
  for (const field of redeclared) {
    const below = recordOf(Own).fields.find(({ name }) => name === field.name) as FieldRecord;
    if (!hasOwn(own, jsonKeyOf(below))) delete json[jsonKeyOf(field)];
  }
  return json;
}

/** For the `as` option, when it is a class. */
export function writeAsClass(Class: AnnotatedClass, value: unknown, omit: OmitDefaults): Values {
  return writeBy(nearestOf([Class], value), value as object, omit, 1);
}

/** For a shape, whose type names these classes. One with a tag stands for its whole family, as it does in reading. */
export function writeAs(
  classes: readonly unknown[],
  instance: object,
  omit: OmitDefaults,
  depth: number,
  writers?: object,
): Values {
  const Class = nearestOf(classes, instance);
  const Own = instance.constructor as unknown as AnnotatedClass;
  return writeBy(Own === Class || tableOf(Class).tag !== undefined ? Own : Class, instance, omit, depth, writers);
}
