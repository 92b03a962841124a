// Generated code is a plain string. The user's own text enters it only as a mark, which `rewrite` fills in last, so
// it is never re-indented and keeps its place in the span map. Everything else of the user's goes through `quote`.
import type { SegmentKind, Span } from "./span-map.js";

/** Control characters, which `quote` escapes and no identifier holds. */
export const MARK_OPEN = "\u0001";
export const MARK_CLOSE = "\u0002";

const MARK = new RegExp(`${MARK_OPEN}([a-z-]+),(\\d+),(\\d+),([^${MARK_CLOSE}]*)${MARK_CLOSE}`);

function mark(kind: SegmentKind, { start, end }: Span, text = ""): string {
  return `${MARK_OPEN}${kind},${start},${end},${text}${MARK_CLOSE}`;
}

/** Visits each mark in some code, and the generated text around them, which is written for `anchor`. */
export function readMarks(
  code: string,
  anchor: Span,
  visit: (kind: SegmentKind, text: string, from: Span) => void,
): void {
  // Each mark gives its four groups, then the text up to the next.
  const parts = code.split(MARK);
  visit("generated", parts[0], anchor);
  for (let at = 1; at < parts.length; at += 5) {
    visit(parts[at] as SegmentKind, parts[at + 3], { start: Number(parts[at + 1]), end: Number(parts[at + 2]) });
    visit("generated", parts[at + 4], anchor);
  }
}

export function copy(span: Span): string {
  return mark("copy", span);
}

export function keyOf(name: Span, text: string): string {
  return mark("key", name, text);
}

export function standIn(span: Span, text: string): string {
  return mark("stand-in", span, text);
}

/** Lines of code. What is empty or false is left out. */
export type Lines = string | false | undefined | readonly Lines[];

export function lines(...parts: Lines[]): string {
  return flatten(parts).join("\n");
}

/** As `lines`, with an empty line between the parts. */
export function paragraphs(...parts: Lines[]): string {
  return flatten(parts).join("\n\n");
}

function collect(parts: Lines, into: string[]): string[] {
  if (typeof parts === "object") for (const part of parts) collect(part, into);
  else if (parts) into.push(parts);
  return into;
}

function flatten(parts: Lines): string[] {
  return collect(parts, []);
}

export function indent(code: string, by = "  "): string {
  const rest = code.replace(/\n(?=[^\n])/g, `\n${by}`);
  return code && code[0] !== "\n" ? by + rest : rest;
}

export function block(head: string, ...body: Lines[]): string {
  const code = lines(body);
  const open = head ? `${head} {` : "{";
  return code ? `${open}\n${indent(code)}\n}` : `${open}}`;
}

/** An `if`, with braces only where the body needs them. */
export function when(condition: string, ...body: Lines[]): string {
  const code = lines(body);
  if (!code) return "";
  const simple = !code.includes("\n") && !/^(if|const|let)\b/.test(code);
  return simple ? `if (${condition}) ${code}` : block(`if (${condition})`, code);
}

const LINE_BUDGET = 90;

function enclose(open: string, items: readonly string[], close: string, separator: string, pad: string): string {
  if (items.length === 0) return open + close;
  const inline = items.join(`${separator} `);
  if (inline.length <= LINE_BUDGET && !inline.includes("\n")) return open + pad + inline + pad + close;
  return `${open}\n${indent(items.map((item) => item + separator).join("\n"))}\n${close}`;
}

export function objectLiteral(...members: Lines[]): string {
  return enclose("{", flatten(members), "}", ",", " ");
}

export function typeLiteral(...members: Lines[]): string {
  return enclose("{", flatten(members), "}", ";", " ");
}

export function arrayLiteral(...items: Lines[]): string {
  return enclose("[", flatten(items), "]", ",", "");
}

const FLOWING_BUDGET = 240;

/** Joins short items with as many on a line as fit. The compiler keeps line breaks, and each one costs its indentation. */
function flow(items: readonly string[], separator: string): string {
  let width = 0;
  const spaced = items.map((item, index) => {
    const breaks = index > 0 && width + item.length > FLOWING_BUDGET;
    width = (breaks ? 0 : width) + item.length + separator.length + 1;
    return (index === 0 ? "" : breaks ? "\n  " : " ") + item;
  });
  return spaced.join(separator);
}

/** An object literal of short members. */
export function flowingObject(members: readonly string[]): string {
  return members.length > 0 ? `{ ${flow(members, ",")} }` : "{}";
}

/** Operands, joined. */
export function condition(operator: "&&" | "||", operands: readonly string[]): string {
  return flow(operands, ` ${operator}`);
}
