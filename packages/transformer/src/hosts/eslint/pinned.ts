// A pinned region is not the user's code, and signing replaces it. So the linter gets a blank in its place, and
// whatever it finds there is dropped.
import { classicModules } from "../../adapters/classic/open-module.js";
import { PIN_START, signFile, type Span } from "../../engine/index.js";
import { lineOf, lineStarts } from "../../project/lines.js";
import { pluginOptionsOf } from "../../project/plugin-entry.js";
import { linterFor } from "./linter.js";

interface Fix {
  readonly range: readonly [number, number];
}

interface Message {
  readonly line: number;
  readonly fatal?: boolean;
  readonly fix?: Fix;
  readonly suggestions?: readonly { readonly fix: Fix }[];
}

interface Region extends Span {
  /** Counted from 1, as in a message. */
  readonly lines: readonly [first: number, last: number];
}

/** ESLint calls `preprocess`, lints, and calls `postprocess`, for one file at a time. */
let regions: readonly Region[] = [];

function findRegions(fileName: string, text: string): Region[] {
  if (!text.includes(PIN_START)) return [];
  const { typescript } = linterFor(fileName);
  const tree = typescript.createSourceFile(fileName, text, typescript.ScriptTarget.Latest, true);
  const starts = lineStarts(text);
  const classes =
    signFile(typescript, tree, pluginOptionsOf(undefined), classicModules(typescript, {}))?.module.classes ?? [];
  return classes.flatMap(({ pinned }) =>
    pinned ? { ...pinned, lines: [lineOf(starts, pinned.start) + 1, lineOf(starts, pinned.end - 1) + 1] as const } : [],
  );
}

/** Keeps the two markers, and the place of every character. */
function blank(region: string): string {
  const [start, end] = [region.indexOf("\n"), region.trimEnd().lastIndexOf("\n")];
  return region.slice(0, start) + region.slice(start, end).replace(/./g, " ") + region.slice(end);
}

export function preprocess(given: string, fileName: string): string[] {
  // The ranges of fixes do not count a byte-order mark.
  const mark = given.startsWith("\uFEFF") ? "\uFEFF" : "";
  let text = given.slice(mark.length);
  regions = findRegions(fileName, text);
  for (const { start, end } of regions) text = text.slice(0, start) + blank(text.slice(start, end)) + text.slice(end);
  return [mark + text];
}

/** A fix that reaches into a region would write the blank into the file. */
function isSafe({ range: [from, to] }: Fix): boolean {
  return regions.every(({ start, end }) => to <= start || end <= from);
}

export function postprocess(lists: readonly (readonly Message[])[]): Message[] {
  return lists
    .flat()
    .filter(({ line, fatal }) => fatal || !regions.some(({ lines: [first, last] }) => first <= line && line <= last))
    .map(({ fix, suggestions, ...message }) => ({
      ...message,
      ...(fix && isSafe(fix) && { fix }),
      ...(suggestions && { suggestions: suggestions.filter((each) => isSafe(each.fix)) }),
    }));
}
