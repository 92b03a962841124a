import { shorten } from "./validation-error.js";

/** A value in a few words. An object's content never shows, as a hidden value may be anywhere inside. */
export function preview(value: unknown, expected?: string): string {
  if (typeof value === "string") return JSON.stringify(shorten(value, 60));
  if (typeof value === "bigint") return shorten(`${value}n`, 60);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  const name = (Object.getPrototypeOf(value) as object | null)?.constructor?.name;
  if (!name || name === "Object") return "an object";
  // A hot reload, or a package that is installed twice, leaves two classes of one name.
  return `an instance of ${expected?.split(/ \| |<.*/).includes(name) ? "a second copy of the class " : ""}${name}`;
}
