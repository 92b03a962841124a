import { decode, encode } from "@jridgewell/sourcemap-codec";
import type { Rewritten } from "../engine/index.js";
import { lineOf, lineStarts } from "./lines.js";

/** One of a source map's sources: the user's text, and the text that was compiled in its place. */
interface Origin {
  readonly source: string;
  readonly expanded: Rewritten;
}

function remapper({ source, expanded }: Origin): (line: number, column: number) => [number, number] {
  const [sourceLines, expandedLines] = [lineStarts(source), lineStarts(expanded.text)];
  return (expandedLine, column) => {
    const offset = expanded.map.toSource(expandedLines[expandedLine] + column);
    const line = lineOf(sourceLines, offset);
    return [line, offset - sourceLines[line]];
  };
}

/** `origins` follows the map's `sources`, with a gap for each file that was compiled as it is. */
function remapSources(json: string, origins: readonly (Origin | undefined)[]): string {
  const map = JSON.parse(json) as { mappings: string; sourcesContent?: string[] };
  const remappers = origins.map((origin) => origin && remapper(origin));
  const lines = decode(map.mappings);
  for (const line of lines) {
    for (const segment of line) {
      if (segment.length === 1) continue;
      const place = remappers[segment[1]]?.(segment[2], segment[3]);
      if (place) [segment[2], segment[3]] = place;
    }
  }
  map.mappings = encode(lines);
  map.sourcesContent &&= map.sourcesContent.map((content, index) => origins[index]?.source ?? content);
  return JSON.stringify(map);
}

/** Points a source map that was made from expanded text at the source instead. */
export function remapSourceMap(json: string, source: string, expanded: Rewritten): string {
  return remapSources(json, [{ source, expanded }]);
}

export const MAP_COMMENT = /\n?\/\/# sourceMappingURL=[^\n]*\s*$/;

export const INLINE_MAP = "//# sourceMappingURL=data:application/json;base64,";

/** Remaps one output of the compiler: a map, a file with an inline map, or neither. `outFile` has many origins. */
export function remapBundle(fileName: string, text: string, origins: readonly (Origin | undefined)[]): string {
  if (fileName.endsWith(".map")) return remapSources(text, origins);
  const lastLine = text.trimEnd().lastIndexOf("\n") + 1;
  if (!text.startsWith(INLINE_MAP, lastLine)) return text;
  const [start, end] = [lastLine + INLINE_MAP.length, text.trimEnd().length];
  const remapped = remapSources(Buffer.from(text.slice(start, end), "base64").toString(), origins);
  return text.slice(0, start) + Buffer.from(remapped).toString("base64") + text.slice(end);
}

/** Remaps one output of an expanded file. */
export function remapOutput(fileName: string, text: string, source: string, expanded: Rewritten): string {
  return remapBundle(fileName, text, [{ source, expanded }]);
}
