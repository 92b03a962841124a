import { randomUUID } from "node:crypto";
import * as prettier from "prettier";
import type { Rewritten, Span } from "../engine/index.js";
import { RUNTIME_SPECIFIERS } from "../engine/parse/references.js";
import { UserError } from "../project/user-error.js";
import { displayName, type SourceText } from "../project/source-files.js";

/** Plugins may reorder code, and formatting the inside of a template literal changes its value. */
const FIXED: prettier.Options = {
  parser: "typescript",
  plugins: [],
  embeddedLanguageFormatting: "off",
  requirePragma: false,
  insertPragma: false,
  checkIgnorePragma: false,
};

const RUNTIME_IMPORT = new RegExp(`(["'])(?:${RUNTIME_SPECIFIERS.join("|")})\\1\\)?(;?)`);

/** The style of a file in a project that has no Prettier config. */
function styleOf(text: string): prettier.Options {
  const steps = Array.from(text.matchAll(/^([ \t]*)\S.*\{\r?\n\1([ \t]+)\S/gm), (match) => match[2]);
  const indentation = steps.sort((a, b) => a.length - b.length)[0] ?? "  ";
  const [, quote, semicolon] = RUNTIME_IMPORT.exec(text) ?? [];
  const useTabs = indentation.startsWith("\t");
  return {
    printWidth: 120,
    useTabs,
    tabWidth: useTabs ? 4 : indentation.length,
    singleQuote: quote === "'",
    semi: semicolon !== "",
  };
}

async function optionsFor({ fileName, text, newline }: SourceText, hasConfig: boolean): Promise<prettier.Options> {
  try {
    const configured = await prettier.resolveConfig(fileName, { editorconfig: true });
    const observed = hasConfig ? {} : styleOf(text);
    const options = {
      ...observed,
      ...configured,
      ...FIXED,
      filepath: fileName,
      endOfLine: newline === "\n" ? "lf" : "crlf",
    } as const;
    // Prettier looks at its options only when it formats.
    await prettier.format("", options);
    return options;
  } catch (error) {
    const [problem] = (error as Error).message.split("\n");
    throw new UserError(`The Prettier config of ${displayName(fileName)} cannot be used: ${problem}`);
  }
}

/** The stretches of generated code that have their lines to themselves, without the white space around them. */
function generatedBlocks({ text, map }: Rewritten): Span[] {
  const runs: Span[] = [];
  for (const { generated } of map.segments.filter(({ kind }) => kind !== "source")) {
    const start = runs.at(-1)?.end === generated.start ? (runs.pop() as Span).start : generated.start;
    runs.push({ start, end: generated.end });
  }
  return runs.flatMap((run) => {
    const code = text.slice(run.start, run.end);
    const [start, end] = [run.end - code.trimStart().length, run.start + code.trimEnd().length];
    const opensLine = text.slice(text.lastIndexOf("\n", start) + 1, start).trim() === "";
    const closesLine = /^[ \t]*(\r?\n|$)/.test(text.slice(end));
    return opensLine && closesLine && /^import\s|\n/.test(code.trim()) ? [{ start, end }] : [];
  });
}

/** The text before a block, ending with the line break that Prettier would put there. */
function upToBlock(text: string, newline: string): string {
  const code = text.trimEnd();
  const breaks = text.slice(code.length).split("\n").length - 1;
  return code + newline.repeat(Math.min(breaks, code.endsWith("{") ? 1 : 2));
}

/** Formats what was generated, in the project's style, and leaves the user's own lines as they are. */
export async function formatGenerated(source: SourceText, rewritten: Rewritten): Promise<string> {
  const hasConfig = !!(await prettier.resolveConfigFile(source.fileName));
  const options = await optionsFor(source, hasConfig);
  // In a file that Prettier keeps, a line of the user's moves only if it was edited.
  if (hasConfig && (await prettier.check(source.text, options))) return prettier.format(rewritten.text, options);

  const cuts = generatedBlocks(rewritten).flatMap(({ start, end }) => [start, end]);
  const pieces = [0, ...cuts].map((start, index) => rewritten.text.slice(start, cuts[index]));
  const fence = `// ${randomUUID()}`;
  const formatted = (await prettier.format(pieces.join(`\n${fence}\n`), options)).split(fence);
  const spliced = pieces.map((piece, index) => {
    if (index % 2 === 1) return formatted[index].replace(/^\s*\n/, "").trimEnd();
    return index < cuts.length ? upToBlock(piece, source.newline) : piece;
  });
  return spliced.join("");
}
