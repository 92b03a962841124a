import type * as ts from "typescript";
import type { Span } from "../text/span-map.js";

/** The doc comment right before a declaration. */
export function docCommentOf(source: string, node: ts.Node): Span | undefined {
  const match = /\/\*\*(?:(?!\*\/)[^])*\*\/(?=\s*$)/.exec(source.slice(node.pos, node.getStart()));
  return match ? { start: node.pos + match.index, end: node.pos + match.index + match[0].length } : undefined;
}

export interface DocComment {
  readonly description: string;
  /** The text of each `@example`, without a code fence. */
  readonly examples: readonly string[];
  readonly deprecated: boolean;
}

/** Any tag starts a line. Within a line, `@define` is more likely to be prose, so only common tags count. */
const TAG = /^[ \t]*(?=@\w)|[ \t](?=@(?:example|deprecated|default|see|since|internal)\b)/m;

export function parseDocComment(comment: string): DocComment {
  const body = comment
    .slice(3, -2)
    .replace(/\r\n?/g, "\n")
    .replace(/\n[ \t]*\*? ?/g, "\n")
    .replace(
      /\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g,
      (_, target: string, words: string) => words || target,
    );
  const [description, ...tags] = `.\n${body}`.split(TAG).map((part) => part.trim());
  return {
    description: description.slice(1).trim(),
    examples: tags
      .filter((tag) => /^@example\s/.test(tag))
      .map((tag) =>
        tag
          .slice("@example".length)
          .trim()
          .replace(/^```\w*\n([^]*)```$/, "$1")
          .trim(),
      ),
    deprecated: tags.some((tag) => /^@deprecated\b/.test(tag)),
  };
}
