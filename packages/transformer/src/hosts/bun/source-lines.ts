import { decode } from "@jridgewell/sourcemap-codec";
import { parse, type Token } from "acorn";
import type { Output } from "../shared/source-file.js";

/**
 * Moves each line of the compiler's JavaScript to the line that it came from, for a host that reads no source map.
 * Generated lines join the line before them. That is safe between two tokens, as the compiler writes every semicolon.
 */
export function onSourceLines({ code, map }: Output): string {
  const tokens: Token[] = [];
  parse(code, { ecmaVersion: "latest", sourceType: "module", locations: true, onToken: tokens });
  const sourceLines = decode(map.mappings).map((segments) => segments.find((segment) => segment.length > 1)?.[2]);
  const parts: string[] = [];
  let [line, lastLine, done] = [0, -1, 0];
  for (const { start, end, loc } of tokens) {
    const [first, last] = [(loc?.start.line ?? 1) - 1, (loc?.end.line ?? 1) - 1];
    const breaks = first === lastLine ? 0 : Math.max((sourceLines[first] ?? 0) - line, 0);
    parts.push(first === lastLine ? code.slice(done, start) : "\n".repeat(breaks) || " ", code.slice(start, end));
    [line, lastLine, done] = [line + breaks + last - first, last, end];
  }
  return parts.join("");
}
