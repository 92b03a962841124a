import { shorten } from "./validation-error.js";

/** A value in a few words. An object's content never shows, as a hidden value may be anywhere inside. */
export function preview(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(shorten(value, 60));
  if (typeof value === "bigint") return shorten(`${value}n`, 60);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  const name = (Object.getPrototypeOf(value) as object | null)?.constructor?.name;
  return name && name !== "Object" ? `an instance of ${name}` : "an object";
}
