import { lines } from "../text/code.js";
import { member, propertyName, quote } from "../text/quote.js";
import type { Code } from "./function-builder.js";
import type { Scope } from "./scope.js";

/** Every object inherits these, so a plain read would find one where the data has none. */
export function isInheritedKey(key: string): boolean {
  return key in Object.prototype;
}

export function readKey({ rt }: Scope, object: Code, key: string): string {
  return isInheritedKey(key) ? `(${rt}.own(${object}, ${quote(key)}) as any)` : member(`${object}`, key);
}

export function writeKey({ rt }: Scope, object: string, key: string, value: string): string {
  return key === "__proto__" ? `${rt}.put(${object}, ${quote(key)}, ${value});` : `${member(object, key)} = ${value};`;
}

export interface Binding {
  readonly key: string;
  readonly local: string;
  readonly fallback?: string;
}

/** Takes keys out of an object, each into a local. */
export function destructure(
  scope: Scope,
  keyword: "const" | "let",
  object: Code,
  bindings: readonly Binding[],
): string {
  const patterns = bindings
    .filter(({ key }) => !isInheritedKey(key))
    .map(
      ({ key, local, fallback }) =>
        (key === local ? local : `${propertyName(key)}: ${local}`) + (fallback ? ` = ${fallback}` : ""),
    );
  const apart = bindings
    .filter(({ key }) => isInheritedKey(key))
    .map(
      ({ key, local, fallback }) =>
        `${keyword} [${local}${fallback ? ` = ${fallback}` : ""}] = [${readKey(scope, object, key)}];`,
    );
  return lines(patterns.length > 0 && `${keyword} { ${patterns.join(", ")} } = ${object};`, apart);
}
