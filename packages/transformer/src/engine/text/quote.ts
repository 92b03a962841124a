export type Literal = string | number | bigint | boolean | null | undefined;

/** Most text is printable ASCII without a backslash or the quote, and needs no escape. */
const PLAIN_IN_DOUBLE = /^[ !#-[\]-~]*$/;
const PLAIN_IN_SINGLE = /^[ -&(-[\]-~]*$/;

/** A string literal. Line separators are escaped, as some tools count them as line ends. */
export function quote(text: string): string {
  if (PLAIN_IN_DOUBLE.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
}

/** A string literal in single quotes, for text that is full of double ones. */
export function quoteSingly(text: string): string {
  if (PLAIN_IN_SINGLE.test(text)) return `'${text}'`;
  const body = quote(text).slice(1, -1);
  return `'${body.replace(/\\.|'/g, (part) => (part === '\\"' ? '"' : part === "'" ? "\\'" : part))}'`;
}

/** A string literal, with whichever quotes need fewer escapes. */
export function quoteReadably(text: string): string {
  return text.includes('"') ? quoteSingly(text) : quote(text);
}

export function literal(value: Literal): string {
  if (typeof value === "string") return quote(value);
  // `1n` does not compile for targets before ES2020.
  return typeof value === "bigint" ? `BigInt("${value}")` : String(value);
}

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

export function member(object: string, name: string): string {
  return isIdentifier(name) ? `${object}.${name}` : `${object}[${quote(name)}]`;
}

/** A name in a class, a type or a pattern. */
export function propertyName(name: string): string {
  return isIdentifier(name) ? name : quote(name);
}

/** A member of an object literal. There a plain `__proto__` would set the prototype. */
export function property(name: string, value: string): string {
  if (name === "__proto__") return `[${quote(name)}]: ${value}`;
  return name === value && isIdentifier(name) ? name : `${propertyName(name)}: ${value}`;
}

/** Text inside a template literal. */
export function templateText(text: string): string {
  return quote(text)
    .slice(1, -1)
    .replace(/`|\$(?=\{|$)/g, "\\$&");
}
