import type { AnnotatedClass } from "../types/annotated-class.js";

/** Whether no annotated subclass is still to run. Only the last class calls `postInit` and freezes. */
export function isLast(instance: object, Class: Pick<AnnotatedClass, "~class">): boolean {
  return (instance.constructor as unknown as AnnotatedClass)["~class"] === Class["~class"];
}

/** Calls a `postInit` that a plain subclass has added, and gives the instance back. */
export function finish(instance: object, Class: Pick<AnnotatedClass, "~class">): object {
  if (isLast(instance, Class)) (instance as { postInit(): void }).postInit();
  return instance;
}
