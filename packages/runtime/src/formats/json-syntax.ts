// Finds why `JSON.parse` failed. The engine's own message differs between engines, and quotes the text.

/** A fault in a text. `problem` never holds any of it. */
export interface TextFault {
  readonly offset: number;
  readonly problem: string;
}

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\d.eE])/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Where the pattern's match at `offset` ends; 0 for no match. */
function endOf(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

function unexpected(text: string, offset: number, expected: string): TextFault {
  const found = text[offset];
  let hint = "";
  if (found === undefined) hint = ", but the text ends";
  else if (found === "/" || found === "#") hint = " (JSON has no comments)";
  else if (found === "'") hint = " (JSON has no single quotes)";
  else if (found === "`") hint = " (remove the Markdown code fence)";
  else if (/^(NaN|Infinity|undefined)/.test(text.slice(offset, offset + 9)))
    hint = " (JSON has no NaN, Infinity or undefined)";
  else if (/[\u2018-\u201e]/.test(found)) hint = " (JSON has no curly quotes)";
  else if (/\s|\u200b/.test(found)) hint = " (this is an invisible character, such as a no-break space)";
  else if (found === "\0" || found === "\ufffd") hint = " (was UTF-16 decoded as UTF-8? Pass the bytes)";
  return { offset, problem: `expected ${expected}${hint}` };
}

export function scanString(text: string, start: number): number | TextFault {
  for (let offset = start + 1; offset < text.length;) {
    const char = text[offset];
    if (char === '"') return offset + 1;
    if (char < " ") return { offset, problem: "a line break or control character in a string must be escaped" };
    const next = char === "\\" ? endOf(ESCAPE, text, offset) : offset + 1;
    if (!next) return { offset, problem: "a backslash starts no valid escape" };
    offset = next;
  }
  return { offset: start, problem: "a string is never closed" };
}

function scanScalar(text: string, offset: number): number | TextFault {
  if (text[offset] === '"') return scanString(text, offset);
  if (/[-\d]/.test(text.charAt(offset)))
    return endOf(NUMBER, text, offset) || { offset, problem: "a malformed number" };
  return endOf(LITERAL, text, offset) || unexpected(text, offset, "a value");
}

/** Scans a key and its colon. */
function scanKey(text: string, offset: number): number | TextFault {
  if (text[offset] !== '"') return unexpected(text, offset, "a key in double quotes");
  const end = scanString(text, offset);
  if (typeof end !== "number") return end;
  const colon = endOf(SPACE, text, end);
  return text[colon] === ":" ? colon + 1 : unexpected(text, colon, '":"');
}

/** The first fault in a JSON text. It keeps its own stack, so any nesting is safe. */
export function findSyntaxFault(text: string): TextFault | undefined {
  const closers: string[] = [];
  let wanted: "value" | "key" | "separator" = "value";
  let previous = "";
  let step: number | TextFault = 0;
  while (typeof step === "number") {
    const offset = endOf(SPACE, text, step);
    const char = text.charAt(offset);
    const closer = closers[closers.length - 1];
    step = offset + 1;
    if (char === closer && (wanted === "separator" || previous === "[" || previous === "{")) {
      closers.pop();
      wanted = "separator";
    } else if (char === closer && previous === ",") {
      return { offset, problem: "JSON allows no comma before a closing bracket" };
    } else if (wanted === "separator") {
      if (!closer) return char ? unexpected(text, offset, "the end of the text") : undefined;
      if (char !== ",") return unexpected(text, offset, `"," or "${closer}"`);
      wanted = closer === "}" ? "key" : "value";
    } else if (wanted === "key") {
      step = scanKey(text, offset);
      wanted = "value";
    } else if (char === "{" || char === "[") {
      closers.push(char === "{" ? "}" : "]");
      wanted = char === "{" ? "key" : "value";
    } else {
      step = scanScalar(text, offset);
      wanted = "separator";
    }
    previous = char;
  }
  return step;
}

/** "line 2, column 5", both from 1, with columns in UTF-16 code units as editors count them. */
export function placeOf(text: string, offset: number): string {
  let line = 1;
  let lineStart = 0;
  for (let at = 0; at < offset; at++) {
    if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) {
      line++;
      lineStart = at + 1;
    }
  }
  return `line ${line}, column ${offset - lineStart + 1}`;
}
