// The compiler prints types as they were declared. Wherever it spells out an instance's members, as for
// `{ ...point }`, or a constructor's keys, that would show generated text.
import type * as ts from "typescript";
import type { Span } from "../../../engine/index.js";
import { RUNTIME_SPECIFIERS } from "../../../engine/parse/references.js";
import type { Editor } from "../editor.js";

type Part = Pick<ts.SymbolDisplayPart, "text">;

interface Replacement extends Span {
  readonly text?: string;
}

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
const TOKEN = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|=>|[{}<>;]/g;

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

/** What a helper type of the runtime comes to, if every place where it is written agrees. */
function resolveHelper({ ts, program }: Editor, printed: string): string | undefined {
  const bare = (text: string): string => text.replace(/[\s;"']/g, "");
  const checker = program.getTypeChecker();
  const meanings = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isImportTypeNode(node) && bare(node.getText()) === bare(printed))
      meanings.add(checker.typeToString(checker.getTypeFromTypeNode(node)));
    else node.forEachChild(visit);
  };
  for (const file of program.getSourceFiles()) if (file.text.includes('"~attrs"')) visit(file);
  return meanings.size === 1 ? [...meanings][0] : undefined;
}

/** For text that goes into a file. */
export function withoutReservedMembers(text: string): string {
  return replaceIn([{ text }], reservedMembers)[0]?.text ?? "";
}

/** For text that is shown. `parts` are the pieces of one type or declaration. */
export function readable<Each extends Part>(editor: Editor, parts: readonly Each[]): Each[] {
  const helpers = (text: string): Replacement[] =>
    spansOf(text, HELPER_TYPE, ">").flatMap((span) => {
      const meaning = resolveHelper(editor, text.slice(span.start, span.end));
      return meaning ? [{ ...span, text: meaning.includes("=>") ? `(${meaning})` : meaning }] : [];
    });
  return replaceIn(replaceIn(replaceIn(parts, reservedMembers), helpers), (text) => spansOf(text, LEFTOVER));
}
