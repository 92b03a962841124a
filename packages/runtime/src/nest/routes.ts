// Reads what Nest's and swagger's decorators have stored about an application's handlers.
import { isAnnotatedClass } from "../describe/annotated.js";
import type { AnnotatedClass } from "../types/annotated-class.js";

/** reflect-metadata, which Nest loads. */
export const metadata = Reflect as unknown as {
  getMetadataKeys(target: object, property?: string): unknown[];
  getMetadata(key: unknown, target: object, property?: string): unknown;
  defineMetadata(key: unknown, value: unknown, target: object, property?: string): void;
};

export const PARAMETER_TYPES = "design:paramtypes";

interface Constructor {
  readonly name: string;
  readonly prototype: object;
}

export interface Handler {
  readonly controller: Constructor;
  readonly name: string;
  readonly method: object;
}

interface Application {
  readonly container: { getModules(): Map<string, { controllers: Map<unknown, { metatype?: Constructor }> }> };
}

function methodsOf(prototype: object | null): [string, object][] {
  if (!prototype || prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, { value }]) => name !== "constructor" && typeof value === "function")
    .map(([name, { value }]): [string, object] => [name, value as object]);
  return [...methodsOf(Object.getPrototypeOf(prototype) as object | null), ...own];
}

export function handlersOf(app: object): Handler[] {
  const modules = Array.from((app as Application).container.getModules().values());
  const controllers = modules.flatMap((each) => Array.from(each.controllers.values(), ({ metatype }) => metatype));
  return Array.from(new Set(controllers)).flatMap((controller) =>
    controller
      ? Array.from(new Map(methodsOf(controller.prototype)), ([name, method]) => ({ controller, name, method }))
      : [],
  );
}

function swaggerNotes(target: object, property?: string): unknown[] {
  const keys = metadata.getMetadataKeys(target, property).filter((key) => String(key).startsWith("swagger/"));
  return keys.map((key) => metadata.getMetadata(key, target, property));
}

/** What a value leads to. Swagger takes a function that is named `type` for a lazy type. */
function partsOf(value: unknown): unknown[] {
  if (typeof value === "object") return value ? Object.values(value) : [];
  if (typeof value !== "function") return [];
  if (value.name === "type") return [(value as () => unknown)()];
  const prototype = value.prototype as object | undefined;
  const properties = (prototype && metadata.getMetadata("swagger/apiModelPropertiesArray", prototype)) ?? [];
  const inner = (properties as string[]).flatMap((key) => swaggerNotes(prototype as object, key.slice(1)));
  return [...swaggerNotes(value), ...inner];
}

/** The annotated classes that swagger can meet, by the names that it gives them. */
export function annotatedModels(handlers: readonly Handler[], more: unknown): Map<string, AnnotatedClass> {
  const reached = new Set<unknown>([more]);
  for (const { controller, name, method } of handlers)
    reached
      .add(controller)
      .add(method)
      .add(metadata.getMetadata(PARAMETER_TYPES, controller.prototype, name));
  for (const value of reached) for (const part of partsOf(value)) reached.add(part);
  const classes = Array.from(reached).filter(isAnnotatedClass);
  return new Map(classes.map((Class) => [schemaNameOf(Class), Class]));
}

function schemaNameOf(Class: AnnotatedClass): string {
  const above = metadata.getMetadata("swagger/apiSchema", Object.getPrototypeOf(Class) as object);
  const notes = metadata.getMetadata("swagger/apiSchema", Class) as { name?: string }[] | undefined;
  return (notes !== above && notes?.[notes.length - 1]?.name) || Class.name;
}

export function isHiddenFromSwagger(Class: AnnotatedClass, property: string): boolean {
  const { prototype } = Class as unknown as Constructor;
  return !!metadata.getMetadata("swagger/apiModelPropertyHidden", prototype, property);
}
