import { applyEdits, findNodeAtLocation, getNodeValue, type Edit, type Node } from "jsonc-parser";
import { indentationAt } from "../../engine/text/layout.js";
import { isOurEntry } from "../../project/plugin-entry.js";
import { UserError } from "../../project/user-error.js";
import { placeOf, type SourceText } from "../../project/source-files.js";
import { effectiveOptions, type ConfigFile } from "./config-file.js";

type Entry = Readonly<Record<string, unknown>>;

/** JSON on one line, spaced as a person writes it. */
export function inline(value: unknown): string {
  return JSON.stringify(value, null, 1)
    .replace(/(?<=\[)\n\s*|\n\s*(?=\])/g, "")
    .replace(/\n\s*/g, " ");
}

/** Adds a first member to an object or a list, which moves no comment and no comma of the user's. */
function prepend({ text, newline }: SourceText, { offset, length, children = [] }: Node, member: string): Edit {
  const inside = offset + 1;
  const [restOfLine] =
    /^[ \t]*(?:\/\*.*?\*\/[ \t]*)*(?:\/\/.*)?(?=\r?\n)/.exec(text.slice(inside, offset + length)) ?? [];
  if (restOfLine === undefined) {
    const space = text[offset] === "{" ? " " : "";
    const content =
      children.length > 0 ? `${space}${member},${text[inside] === " " ? "" : " "}` : space + member + space;
    return { offset: inside, length: 0, content };
  }
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const indentation =
    children.length > 0 ? indentationAt(text, children[0].offset) : indentationAt(text, offset) + step;
  return {
    offset: inside + restOfLine.length,
    length: 0,
    content: newline + indentation + member + (children.length > 0 ? "," : ""),
  };
}

/** Completes an entry that lacks a key, or names a package that is not the installed one. */
function complete(source: SourceText, node: Node, entry: Entry): Edit[] {
  return Object.entries(entry).flatMap(([key, value]) => {
    const written = findNodeAtLocation(node, [key]);
    if (!written) return prepend(source, node, `${inline(key)}: ${inline(value)}`);
    return written.value === value ? [] : { offset: written.offset, length: written.length, content: inline(value) };
  });
}

/** A list here replaces the inherited one, so it repeats it. `undefined` if the inherited one will do. */
function listOver(inherited: unknown, entry: Entry): unknown[] | undefined {
  const list = (Array.isArray(inherited) ? inherited : []) as Entry[];
  const ours = list.find(isOurEntry);
  if (ours && Object.keys(entry).every((key) => ours[key] === entry[key])) return undefined;
  return [{ ...ours, ...entry }, ...list.filter((each) => each !== ours)];
}

function editsFor(config: ConfigFile, entry: Entry): Edit[] {
  const { source, root } = config;
  const find = (path: string[], type: Node["type"]): Node | undefined => {
    const node = root && findNodeAtLocation(root, path);
    if (!node || node.type === type) return node;
    throw new UserError(`${placeOf(source, node.offset)}: "${path.at(-1)}" must be an ${type}.`);
  };
  const options = find(["compilerOptions"], "object");
  const plugins = find(["compilerOptions", "plugins"], "array");
  if (plugins) {
    const ours = plugins.children?.find((child) => isOurEntry(getNodeValue(child) as Entry));
    return ours ? complete(source, ours, entry) : [prepend(source, plugins, inline(entry))];
  }
  const list = listOver(effectiveOptions(config).plugins, entry);
  if (!list) return [];
  const member = `"plugins": ${inline(list)}`;
  if (options) return [prepend(source, options, member)];
  const whole = `"compilerOptions": { ${member} }`;
  return [root ? prepend(source, root, whole) : { offset: 0, length: 0, content: `{ ${whole} }${source.newline}` }];
}

/** The file's text with the plugin's entry in it, and nothing else changed. */
export function addEntry(config: ConfigFile, entry: Entry): string {
  return applyEdits(config.source.text, editsFor(config, entry));
}
