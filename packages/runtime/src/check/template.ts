/** A placeholder of a template literal type: a primitive's name, or a test of the text. */
export type Placeholder = "string" | "number" | "bigint" | ((text: string) => boolean);

function fits(text: string, placeholder: Placeholder): boolean {
  if (placeholder === "number") return text !== "" && Number.isFinite(Number(text));
  if (placeholder === "bigint") return /^-?(0|[1-9]\d*|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(text);
  return placeholder === "string" || placeholder(text);
}

/**
 * Matches as the compiler does, which a regular expression would not: a placeholder ends at the first place where
 * the next text occurs, and one that is followed directly by another takes a single character.
 */
export function matchesTemplate(
  value: unknown,
  texts: readonly string[],
  placeholders: readonly Placeholder[],
): boolean {
  if (typeof value !== "string") return false;
  const head = texts[0];
  const tail = texts[texts.length - 1];
  if (value.length < head.length + tail.length || !value.startsWith(head) || !value.endsWith(tail)) return false;
  const body = value.slice(0, value.length - tail.length);
  let start = head.length;
  return placeholders.every((placeholder, index) => {
    const last = index === placeholders.length - 1;
    const next = last ? "" : texts[index + 1];
    const end = last ? body.length : next ? body.indexOf(next, start) : start + 1;
    if (end < 0 || end > body.length) return false;
    const text = body.slice(start, end);
    start = end + next.length;
    return fits(text, placeholder);
  });
}
