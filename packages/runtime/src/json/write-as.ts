// Writes an instance by a class above its own, which leaves out the fields that its subclasses add.
import { annotatedClassOf, hasOwn, isAnnotatedClass, nameOf, recordOf } from "../describe/annotated.js";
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

/** `classes` are those that the instance's type names. One that generated code cannot reach is given by its name. */
export function writeAs(
  classes: readonly unknown[],
  instance: object,
  omit: OmitDefaults,
  depth: number,
  writers?: object,
): Values {
  const Own = annotatedClassOf(instance);
  if (Own && classes.includes(Own)) return writerOf(Own)["~write"](instance, omit, depth, writers);
  const line = lineOf(Own);
  const index = line.findIndex((each) => classes.includes(each) || classes.includes(nameOf(each)));
  if (!Own || index < 0) {
    const names = classes.map((each) => (isAnnotatedClass(each) ? nameOf(each) : String(each)));
    const got = typeof instance === "object" ? preview(instance) : typeof instance;
    throw misuse(`unstructure() needs an instance of ${names.join(" or ")}, got ${got}`);
  }
  const writer = writerOf(line[index]);
  const redeclared = redeclaredFields(line[index], line.slice(0, index));
  if (redeclared.length === 0) return writer["~write"](instance, omit, depth, writers);

  // A redeclared field may have another default, which is not the one to leave out, and it may have become a secret.
  const json = writer["~write"](instance, false, depth, writers);
  const own = writerOf(Own)["~write"](instance, false, depth, writers);
  for (const field of redeclared) {
    const below = recordOf(Own).fields.find(({ name }) => name === field.name) as FieldRecord;
    if (!hasOwn(own, jsonKeyOf(below))) delete json[jsonKeyOf(field)];
  }
  return json;
}
