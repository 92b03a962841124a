// Text that fits in with the user's: indentation, quotes, semicolons and comments.
import { type ClassDeclaration, type Node, type SourceFile, SyntaxKind, ts } from "ts-morph";
import { indentationAt } from "../engine/text/layout.js";
import { quote, quoteSingly } from "../engine/text/quote.js";
import type { Span } from "../engine/text/span-map.js";
import { editSpan, type Edit } from "./plan.js";

const WIDTH = 100;

function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

export function indentOf(node: Node): string {
  return indentationAt(node.getSourceFile().getFullText(), node.getStart());
}

export function startsLine(node: Node): boolean {
  const text = node.getSourceFile().getFullText();
  return text.slice(lineStart(text, node.getStart()), node.getStart()).trim() === "";
}

export function indentUnit(file: SourceFile): string {
  return /^(\t| {2,})(?=[^\s*])/m.exec(file.getFullText())?.[1] ?? "  ";
}

export function memberIndent(target: ClassDeclaration): string {
  const member = target.getMembers().find(startsLine);
  return member ? indentOf(member) : indentOf(target) + indentUnit(target.getSourceFile());
}

export function quoted(file: SourceFile, text: string): string {
  const sample = file.getFirstDescendantByKind(SyntaxKind.StringLiteral);
  return sample?.getText().startsWith("'") ? quoteSingly(text) : quote(text);
}

export function semicolon(file: SourceFile): string {
  return /;\s*(\/\/.*)?$/m.test(file.getFullText()) ? ";" : "";
}

/** `head({ a, b })`, on several lines if it is too long for one. */
export function withEntries(file: SourceFile, indent: string, head: string, entries: readonly string[]): string {
  const line = `${head}({ ${entries.join(", ")} })`;
  if (indent.length + line.length < WIDTH && !line.includes("\n")) return line;
  return `${head}({\n${entries.map((entry) => `${indent}${indentUnit(file)}${entry},\n`).join("")}${indent}})`;
}

export interface Comment extends Span {
  readonly text: string;
}

/** The end of a node, with its comma and the comments on the rest of its line. */
function outerEnd(node: Node): number {
  const text = node.getSourceFile().getFullText();
  const end = node.getEnd() + (text[node.getEnd()] === "," ? 1 : 0);
  const last = ts.getTrailingCommentRanges(text, end)?.at(-1)?.end;
  return last && /^[ \t]*(\r?\n|$)/.test(text.slice(last)) ? last : node.getEnd();
}

/** A node with the comments that belong to it. */
export function outerSpan(node: Node): Span {
  const text = node.getSourceFile().getFullText();
  const inline = startsLine(node) ? [] : (ts.getTrailingCommentRanges(text, node.getPos()) ?? []);
  const [first] = [...inline, ...(ts.getLeadingCommentRanges(text, node.getPos()) ?? [])];
  return { start: first?.pos ?? node.getStart(), end: outerEnd(node) };
}

/** The comments before, inside and after a node, apart from those inside the nodes in `kept`. */
export function commentsOf(node: Node, kept: readonly (Node | undefined)[] = []): Comment[] {
  const file = node.getSourceFile();
  const text = file.getFullText();
  const found = new Map<number, Comment>();
  const { start, end } = outerSpan(node);
  const collect = (at: number): void => {
    for (const range of [
      ...(ts.getTrailingCommentRanges(text, at) ?? []),
      ...(ts.getLeadingCommentRanges(text, at) ?? []),
    ]) {
      const copied = kept.some((part) => part && part.getStart() <= range.pos && range.end <= part.getEnd());
      if (range.pos < start || range.end > end || copied) continue;
      found.set(range.pos, { start: range.pos, end: range.end, text: text.slice(range.pos, range.end) });
    }
  };
  const visit = (child: ts.Node): void => {
    if (ts.isJSDoc(child) || ts.isJsxText(child)) return;
    collect(child.pos);
    child.getChildren(file.compilerNode).forEach(visit);
  };
  visit(node.compilerNode);
  collect(node.getEnd() + (text[node.getEnd()] === "," ? 1 : 0));
  return [...found.values()].sort((a, b) => a.start - b.start);
}

/** Comments as lines that stand above code, starting and ending just after `indent`. */
export function above(comments: readonly Comment[], indent: string): string {
  return comments.map(({ text }) => `${text.replace(/\n[ \t]*\*/g, `\n${indent} *`)}\n${indent}`).join("");
}

/** Code with the comments of the nodes that it replaces. One that ended a line still does. */
export function withComments(
  code: string,
  indent: string,
  from: readonly Node[],
  comments: readonly Comment[],
): string {
  const trailing = comments.findLast((comment) =>
    from.some((node) => comment.start >= node.getEnd() && comment.end === outerEnd(node)),
  );
  const leading = comments.filter((comment) => comment !== trailing);
  return above(leading, indent) + code + (trailing ? ` ${trailing.text}` : "");
}

/** Removes a span, and its lines if nothing else is on them, without leaving a stray blank line. */
export function removeLines(node: Node, { start, end }: Span): Edit {
  const text = node.getSourceFile().getFullText();
  const from = lineStart(text, start);
  const rest = /^[ \t]*\r?\n([ \t]*\r?\n)?/.exec(text.slice(end));
  if (text.slice(from, start).trim() !== "" || !rest) return editSpan(node, start, end, "");
  const [whole, blankAfter = ""] = rest;
  const blankBefore = /\n([ \t]*\r?\n)$/.exec(text.slice(0, from))?.[1] ?? "";
  const to = end + whole.length;
  if (blankAfter && (blankBefore || from === 0 || /\{\s*$/.test(text.slice(0, from))))
    return editSpan(node, from, to, "");
  const closes = !blankAfter && /^[ \t]*\}/.test(text.slice(to));
  return editSpan(node, from - (closes ? blankBefore.length : 0), to - blankAfter.length, "");
}
