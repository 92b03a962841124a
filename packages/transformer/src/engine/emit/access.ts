import { lines, MARK_CLOSE, MARK_OPEN } from "../text/code.js";
import { member, propertyName, quote } from "../text/quote.js";
import type { Scope } from "./scope.js";

/** Every object inherits these, so a plain read would find one where the data has none. */
function isInherited(key: string): boolean {
  return key in Object.prototype;
}

export function readKey({ rt }: Scope, object: string, key: string): string {
  return isInherited(key) ? `(${rt}.own(${object}, ${quote(key)}) as any)` : member(object, key);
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
  object: string,
  bindings: readonly Binding[],
): string {
  const patterns = bindings
    .filter(({ key }) => !isInherited(key))
    .map(
      ({ key, local, fallback }) =>
        (key === local ? local : `${propertyName(key)}: ${local}`) + (fallback ? ` = ${fallback}` : ""),
    );
  const apart = bindings
    .filter(({ key }) => isInherited(key))
    .map(
      ({ key, local, fallback }) =>
        `${keyword} [${local}${fallback ? ` = ${fallback}` : ""}] = [${readKey(scope, object, key)}];`,
    );
  return lines(patterns.length > 0 && `${keyword} { ${patterns.join(", ")} } = ${object};`, apart);
}

const STRINGS = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;

/** A parameter's name, with an underscore if the body does not use it. */
export function parameter(name: string, body: string): string {
  const code = body.replace(STRINGS, "");
  return new RegExp(`(?<![.\\w$])${name}\\b(?!:)`).test(code) ? name : `_${name}`;
}

/** Renames a variable that is never a shorthand property. Strings, keys and the user's own text stay as they are. */
export function renameVariable(code: string, name: string, to: string): string {
  const kept = `${STRINGS.source}|${MARK_OPEN}[^${MARK_CLOSE}]*`;
  const variable = String.raw`(?<=\b(?:let|const) )${name}\b|(?<![.\w$])${name}(?![\w$:])`;
  return code.replace(new RegExp(`(${kept})|${variable}`, "g"), (_, text?: string) => text ?? to);
}
