import fs from "node:fs";
import path from "node:path";
import { applyEdits, modify, parse, type ParseError } from "jsonc-parser";
import { isFile } from "../../../project/paths.js";
import { readSource } from "../../../project/source-files.js";
import type { Situation } from "../situation.js";
import { withLines, type SetUp, type Tool } from "./tool.js";

const SETTINGS = ".vscode/settings.json";

/** The folder with the program that VS Code takes for tsc. The path goes through links, so it outlives an upgrade. */
function tsdkPath({ directory, plugin }: Situation): string {
  const inPackage = plugin.startsWith("@") ? `${plugin}/tsdk` : "attrs-ts/packages/transformer/tsdk";
  for (let up = ""; path.resolve(directory, up) !== path.resolve(directory, up, ".."); up += "../")
    if (fs.existsSync(path.join(directory, up, "node_modules", inPackage))) return `${up}node_modules/${inPackage}`;
  return `node_modules/${inPackage}`;
}

/** Adds the settings that are missing. One that the user has set otherwise, or a damaged file, is theirs to change. */
function setUpVsCode(situation: Situation): SetUp {
  const wanted = { "js/ts.experimental.useTsgo": true, "js/ts.tsdk.path": tsdkPath(situation) };
  const fileName = path.join(situation.directory, SETTINGS);
  const report = `Set VS Code up in ${SETTINGS}.`;
  if (!isFile(fileName)) return { writes: [{ fileName, text: `${JSON.stringify(wanted, null, 2)}\n`, report }] };

  const source = readSource(fileName);
  const errors: ParseError[] = [];
  const settings = (parse(source.text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {}) as Record<
    string,
    unknown
  >;
  const entries = Object.entries(wanted).filter(([name, value]) => settings[name] !== value);
  if (entries.length === 0) return {};
  if (errors.length > 0 || settings.constructor !== Object || entries.some(([name]) => name in settings)) {
    const lines = entries.map(([name, value]) => `"${name}": ${JSON.stringify(value)},`);
    return { steps: [withLines(`In ${SETTINGS}:`, lines)] };
  }
  const indentation = /^[ \t]+(?=")/m.exec(source.text)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: indentation[0] === " ", tabSize: indentation.length, eol: source.newline };
  let { text } = source;
  for (const [name, value] of entries) text = applyEdits(text, modify(text, [name], value, { formattingOptions }));
  return { writes: [{ source, text, report }] };
}

export const editor: Tool = {
  isUsed: () => true,
  setUp(situation) {
    if (situation.compiler.kind === "classic")
      return { steps: ['Have the editor use this TypeScript (in VS Code: "TypeScript: Select TypeScript Version").'] };
    const others = "Have any other editor run `npx attrs-ts lsp --stdio` as its language server for TypeScript.";
    // There VS Code runs only a program named tsc.exe.
    if (process.platform === "win32") {
      const pin = `For VS Code, run \`npx attrs-ts pin${situation.projectFlag}\` when a class changes.`;
      return { steps: [pin, others] };
    }
    const { writes, steps = [] } = setUpVsCode(situation);
    const allow = "In VS Code, with its TypeScript 7 extension, allow the workspace's TypeScript when it asks.";
    return { writes, steps: [...steps, allow, others] };
  },
};
