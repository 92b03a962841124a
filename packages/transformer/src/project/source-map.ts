import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { Rewritten } from "../engine/index.js";

/** The offset at which each line starts, by the compiler's idea of a line. */
function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n|[\n\r\u2028\u2029]/g), ({ 0: end, index }) => index + end.length)];
}

function lineOf(starts: readonly number[], offset: number): number {
  let low = 0;
  for (let high = starts.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Points a source map that was made from expanded text at the source instead. */
export function remapSourceMap(json: string, source: string, expanded: Rewritten): string {
  const map = JSON.parse(json) as { mappings: string; sourcesContent?: string[] };
  const [sourceLines, expandedLines] = [lineStarts(source), lineStarts(expanded.text)];
  const remap = (segment: SourceMapSegment): SourceMapSegment => {
    if (segment.length === 1) return segment;
    const offset = expanded.map.toSource(expandedLines[segment[2]] + segment[3]);
    const line = lineOf(sourceLines, offset);
    return [segment[0], segment[1], line, offset - sourceLines[line]];
  };
  map.mappings = encode(decode(map.mappings).map((line) => line.map(remap)));
  if (map.sourcesContent) map.sourcesContent = [source];
  return JSON.stringify(map);
}

const INLINE_MAP = /(\/\/# sourceMappingURL=data:application\/json;base64,)([\w+/=]+)(\s*)$/;

/** Remaps one output of an expanded file: a map, a file with an inline map, or neither. */
export function remapOutput(fileName: string, text: string, source: string, expanded: Rewritten): string {
  if (fileName.endsWith(".map")) return remapSourceMap(text, source, expanded);
  return text.replace(INLINE_MAP, (_, prefix: string, data: string, end: string) => {
    const remapped = remapSourceMap(Buffer.from(data, "base64").toString(), source, expanded);
    return prefix + Buffer.from(remapped).toString("base64") + end;
  });
}
