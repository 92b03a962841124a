// The small declarations that a migrated file may need, which are added at its end.
import type { SourceFile } from "ts-morph";
import { indentUnit, quoted, semicolon } from "../layout.js";
import type { Names } from "../names.js";
import { TRANSFORMER, VALIDATOR } from "../syntax.js";

type Helper = (name: string, imported: (module: string, name: string) => string) => string;

const HELPERS = {
  Nested: (name) => `/** What @ValidateNested took for an object: the object, or arrays of it at any depth. */
type ${name}<T> = T | ${name}<T>[];`,

  asType: (name) => `/** Converts as @Type did: each element of an array, and never null. */
function ${name}(convert: (value: any) => unknown): (value: any) => any {
  const each = (value: any): any => (Array.isArray(value) ? value.map(each) : value === null ? null : convert(value));
  return each;
}`,

  ifGiven: (name) => `/** Runs the converters in order, unless the key is missing. */
function ${name}(...converters: ((value: any) => any)[]): (value: any) => any {
  return (given) => (given === undefined ? undefined : converters.reduce((value, convert) => convert(value), given));
}`,

  converterOf: (name, imported) => `/** Runs a decorator of class-transformer as a converter. */
function ${name}(decorator: (target: any, key: string) => void): (value: any) => any {
  class Holder {}
  decorator(Holder.prototype, "value");
  return (value) => (${imported(TRANSFORMER, "plainToInstance")}(Holder, { value }) as { value?: unknown }).value;
}`,

  validatorOf: (name, imported) => `/** Runs a decorator of class-validator as a validator. */
function ${name}(key: string, decorator: (target: any, key: string) => void): (value: unknown) => true | string {
  class Holder {}
  decorator(Holder.prototype, key);
  return (value) => {
    const [error] = ${imported(VALIDATOR, "validateSync")}(Object.assign(new Holder(), { [key]: value }));
    return !error || Object.values(error.constraints ?? {}).join() || "is not valid";
  };
}`,
} satisfies Record<string, Helper>;

/** Code that is written with two spaces, double quotes and semicolons, in the style of the file. */
export function inStyleOf(file: SourceFile, code: string): string {
  return code
    .replace(/^( {2})+/gm, (spaces) => indentUnit(file).repeat(spaces.length / 2))
    .replace(/"([^"\n]*)"/g, (_, text: string) => quoted(file, text))
    .replace(/;$/gm, semicolon(file));
}

/** The name of a helper in the file. */
export function helper(names: Names, file: SourceFile, which: keyof typeof HELPERS): string {
  return names.helper(file, which, (name) =>
    inStyleOf(
      file,
      HELPERS[which](name, (module, wanted) => names.imported(file, module, wanted)),
    ),
  );
}
