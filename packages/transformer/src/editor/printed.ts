// The compiler prints types as they were declared. Wherever it spells out an instance's members, as for
// `{ ...point }`, or a constructor's keys, that would show generated text.
import type * as ts from "typescript";
import type { Span } from "../engine/index.js";
import { RUNTIME_SPECIFIERS } from "../engine/parse/references.js";

type Part = Pick<ts.SymbolDisplayPart, "text">;

interface Replacement extends Span {
  readonly text?: string;
}

/** Signed text brings the runtime's internal module into the program, but nobody should be offered its names. */
export const INTERNAL_MODULE = new RegExp(`^(${RUNTIME_SPECIFIERS.join("|")})/internal$`);

const RESERVED_MEMBER = /\s*(?:(?:declare|readonly|static)\s+)*(["'])~(?:attrs|[^"'\n]+\.converter)\1(?=\??[:(<])/g;
const HELPER_TYPE = new RegExp(`import\\(["'](?:${RUNTIME_SPECIFIERS.join("|")})/internal["']\\)\\.\\w+<`, "g");
const LEFTOVER = new RegExp(
  [
    // An intersection with what held only a reserved member.
    / & \{\n\s*\}/,
    // An optional key is printed as `T | undefined | undefined`, or as `(T | undefined) | undefined`.
    /(?<= \| undefined) \| undefined\b/,
    /(?<=\?: )\((?=[^()]* \| undefined\) \| undefined\b)/,
    /\) \| undefined\b(?<=\?: \([^()]* \| undefined\) \| undefined)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);
const TOKEN = /\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|=>|[{}<>;]/g;

/** Where the member or the list of type arguments that is open at `from` ends. */
function endOf(text: string, from: number, closer: ";" | ">"): number {
  let depth = 0;
  for (const { 0: token, index } of text.slice(from).matchAll(TOKEN)) {
    if (depth === 0 && token === closer) return from + index + 1;
    if (token === "{" || token === "<") depth++;
    else if ((token === "}" || token === ">") && --depth < 0) return from + index;
  }
  return text.length;
}

function spansOf(text: string, head: RegExp, closer?: ";" | ">"): Span[] {
  const spans: Span[] = [];
  for (const { 0: found, index: start } of text.matchAll(head)) {
    const end = closer ? endOf(text, start + found.length, closer) : start + found.length;
    if (start >= (spans.at(-1)?.end ?? 0)) spans.push({ start, end });
  }
  return spans;
}

function reservedMembers(text: string): Span[] {
  return spansOf(text, RESERVED_MEMBER, ";");
}

function replaceIn<Each extends Part>(parts: readonly Each[], find: (text: string) => Replacement[]): Each[] {
  const replacements = find(parts.map(({ text }) => text).join(""));
  if (replacements.length === 0) return [...parts];
  let offset = -1;
  const replace = (unit: string): string => {
    offset++;
    const covering = replacements.find(({ start, end }) => start <= offset && offset < end);
    if (!covering) return unit;
    return offset === covering.start ? (covering.text ?? "") : "";
  };
  return parts.map((part) => ({ ...part, text: part.text.replace(/[^]/g, replace) })).filter(({ text }) => text);
}

/** A helper type's text without what differs between its source and the way that it is printed. */
export function helperKey(text: string): string {
  return text.replace(/[\s;"']/g, "");
}

/** The helper types of the runtime in a printed text. */
export function helpersIn(text: string): string[] {
  return spansOf(text, HELPER_TYPE, ">").map(({ start, end }) => text.slice(start, end));
}

/** A path or a string may start with `~` too, and Standard Schema's `~standard` is for people to use. */
export function isHiddenCompletion(name: string, isMember: boolean): boolean {
  return isMember ? /^["']?~(?!standard\b)/.test(name) : /^["']?~attrs["']?$/.test(name);
}

/** For text that goes into a file. */
export function withoutReservedMembers(text: string): string {
  return replaceIn([{ text }], reservedMembers)[0]?.text ?? "";
}

/** For text that is shown. `parts` are the pieces of one type or declaration; `resolve` says what a helper comes to. */
export function readable<Each extends Part>(
  parts: readonly Each[],
  resolve: (helper: string) => string | undefined,
): Each[] {
  const helpers = (text: string): Replacement[] =>
    spansOf(text, HELPER_TYPE, ">").flatMap((span) => {
      const meaning = resolve(text.slice(span.start, span.end));
      return meaning ? [{ ...span, text: meaning.includes("=>") ? `(${meaning})` : meaning }] : [];
    });
  return replaceIn(replaceIn(replaceIn(parts, reservedMembers), helpers), (text) => spansOf(text, LEFTOVER));
}
