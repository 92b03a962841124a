// The subclasses that have been registered for a class with a tag.
import { misuse } from "../errors/misuse.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { ClassOf } from "../types/field.js";
import { defineHidden, hasOwn, isAnnotatedClass, nameOf, requireClass } from "./annotated.js";
import { tableOf } from "./table.js";

type Family = ReadonlyMap<unknown, AnnotatedClass>;

/** The class holds its family, so every copy of the runtime finds the same one. */
const FAMILY = "~subclasses";

/** The registered classes below this one, by their tag values. */
export function subclassesOf(Class: AnnotatedClass): Family | undefined {
  return hasOwn(Class, FAMILY) ? (Class as AnnotatedClass & { [FAMILY]: Family })[FAMILY] : undefined;
}

/** The tag values that a class can be read with. An abstract one that has none is the program's fault. */
export function tagValuesOf(Class: AnnotatedClass): unknown[] {
  const { tagValue } = tableOf(Class);
  const values = [...(tagValue === undefined ? [] : [tagValue]), ...(subclassesOf(Class)?.keys() ?? [])];
  if (values.length > 0) return values;
  const name = nameOf(Class);
  throw misuse(`${name} is abstract, and has no subclass to build. Call registerSubclasses(${name}, [...]) first`);
}

/** The classes above `Subclass`, as far as `Parent`. */
function lineTo(Parent: AnnotatedClass, Subclass: AnnotatedClass): AnnotatedClass[] {
  const line: AnnotatedClass[] = [];
  for (let above: unknown = Subclass; isAnnotatedClass((above = Object.getPrototypeOf(above)));) {
    line.push(above);
    if (above === Parent) return line;
  }
  throw new TypeError(`registerSubclasses(): ${nameOf(Subclass)} does not extend ${nameOf(Parent)}`);
}

function tagValueOf(Subclass: AnnotatedClass): unknown {
  const value = hasOwn(Subclass, "~class") ? tableOf(Subclass).tagValue : undefined;
  if (value !== undefined) return value;
  throw new TypeError(
    `registerSubclasses(): ${nameOf(Subclass)} has no tag value of its own. It must be annotated, concrete, and compiled by attrs-ts 0.2 or later`,
  );
}

/** Lets JSON that is read as `Parent`, or as a class between it and one of these, build them. */
export function registerSubclasses<Base extends object>(
  Parent: ClassOf<Base>,
  subclasses: readonly ClassOf<NoInfer<Base>>[],
): void {
  const parent = requireClass(Parent, "registerSubclasses");
  if (tableOf(parent).tag === undefined)
    throw new TypeError(`registerSubclasses() needs ${nameOf(parent)} to name a tag, as in @define({ tag: "type" })`);
  const given: unknown = subclasses;
  if (!Array.isArray(given)) throw new TypeError("registerSubclasses() needs an array of subclasses");
  const classes = subclasses.map((each) => requireClass(each, "registerSubclasses"));

  const families = new Map<AnnotatedClass, Map<unknown, AnnotatedClass>>();
  for (const Subclass of classes) {
    const line = lineTo(parent, Subclass);
    const value = tagValueOf(Subclass);
    for (const Above of line) {
      const family = families.get(Above) ?? new Map(subclassesOf(Above));
      const Rival = tableOf(Above).tagValue === value ? Above : (family.get(value) ?? Subclass);
      // A development server evaluates an edited module again, and the new class then takes the old one's place.
      const isReloaded = nameOf(Rival) === nameOf(Subclass) && Rival !== Above && !classes.includes(Rival);
      if (Rival !== Subclass && !isReloaded)
        throw new TypeError(
          `${nameOf(Subclass)} and ${nameOf(Rival)} both have the tag value ${JSON.stringify(value)}`,
        );
      families.set(Above, family.set(value, Subclass));
    }
  }
  for (const [Above, family] of families) defineHidden(Above, FAMILY, family);
}
