import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { traceSegment, TraceMap } from "@jridgewell/trace-mapping";
import type { Rewritten, Segment } from "../../engine/index.js";
import { INLINE_MAP, remapSourceMap } from "../../project/source-map.js";

export interface SourceMap {
  readonly version: 3;
  readonly sources: string[];
  readonly sourcesContent: string[];
  readonly names: string[];
  readonly mappings: string;
}

const TOKEN = /(\r\n|[\n\r\u2028\u2029])|[\w$]+|[ \t]+|./g;

/**
 * The segments that a coverage report should count: the user's text where it stood, and the functions in a field's
 * options, once each. Other copies, such as a default, sit in generated branches that the user never wrote.
 */
function countedSegments({ text, map }: Rewritten): Set<Segment> {
  const copied = new Set<number>();
  const isCounted = ({ kind, source, generated }: Segment): boolean => {
    if (kind !== "copy") return kind === "source";
    if (copied.has(source.start)) return false;
    copied.add(source.start);
    return /=>|\bfunction\b/.test(text.slice(generated.start, generated.end));
  };
  return new Set(map.segments.filter(isCounted));
}

/**
 * The mappings from each token of rewritten text to the source. Generated text leads to the class or field that it was
 * written for, or with `hideGenerated` nowhere, which is what keeps it out of a coverage report.
 */
export function mappingsOf(source: string, rewritten: Rewritten, hideGenerated: boolean): string {
  const lines: SourceMapSegment[][] = [[]];
  const counted = hideGenerated && countedSegments(rewritten);
  let lineStart = 0;
  for (const { 1: lineEnd, index } of rewritten.text.matchAll(TOKEN)) {
    const [line, column] = [lines.length - 1, index - lineStart];
    const isHidden = counted && !counted.has(rewritten.map.segmentAt(index));
    lines[line].push(isHidden ? [column] : [column, 0, line, column]);
    if (!lineEnd) continue;
    lines.push([]);
    lineStart = index + lineEnd.length;
  }
  const identity = JSON.stringify({ mappings: encode(lines) });
  return (JSON.parse(remapSourceMap(identity, source, rewritten)) as SourceMap).mappings;
}

/** Follows `outer`, then `inner`. Libraries that do this merge the segments that lead nowhere, which coverage needs. */
export function chain(outer: string, inner: string): string {
  const tracer = new TraceMap({ version: 3, sources: [""], names: [], mappings: inner });
  const follow = (segment: SourceMapSegment): SourceMapSegment => {
    const found = segment.length === 1 ? null : traceSegment(tracer, segment[2], segment[3]);
    return found && found.length !== 1 ? [segment[0], 0, found[2], found[3]] : [segment[0]];
  };
  return encode(decode(outer).map((line) => line.map(follow)));
}

export function withInlineMap({ code, map }: { readonly code: string; readonly map: SourceMap }): string {
  const data = Buffer.from(JSON.stringify(map)).toString("base64");
  return `${code}\n${INLINE_MAP}${data}\n`;
}
