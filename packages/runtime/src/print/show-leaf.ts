// For classes that hold nothing but scalars, dates and arrays of them, and so keep `show` out of a bundle.
import { preview } from "../errors/preview.js";

/** For a string, a number, a boolean, nothing, or an array of those. */
export function showScalar(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${Array.from(value, showScalar).join(", ")}]`;
  return Object.is(value, -0) ? "-0" : preview(value);
}

export function showLeaf(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return `[${Array.from(value, showLeaf).join(", ")}]`;
  if ((value as Partial<Date> | null)?.getTime) return (value as Date).toJSON() ?? "Invalid Date";
  return showScalar(value);
}

/** A subclass that inherits `toString` from `Owner` prints under its own name. */
export function titleOf(instance: object, Owner: object, name: string): string {
  return instance.constructor === Owner ? name : instance.constructor.name;
}
