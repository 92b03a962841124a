import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import readline from "node:readline";

/** What VS Code asks for, as far as it changes the answers. */
const PREFERENCES = {
  providePrefixAndSuffixTextForRename: true,
  includeCompletionsForModuleExports: true,
  includeCompletionsWithInsertText: true,
  allowTextChangesInNewFiles: true,
  includeInlayParameterNameHints: "all",
  includeInlayVariableTypeHints: true,
  includeInlayFunctionLikeReturnTypeHints: true,
  interactiveInlayHints: true,
};

function offsetOf(text, { line, offset }) {
  return text.split("\n", line - 1).reduce((sum, each) => sum + each.length + 1, offset - 1);
}

function locationOf(text, offset) {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, offset: lines.at(-1).length + 1 };
}

/** Talks to the tsserver of a project's own TypeScript. Files are named relative to `directory`. */
export class Tsserver {
  private child;
  private waiting = new Map();
  private buffers = new Map();
  private sequence = 0;

  constructor(readonly directory) {
    const server = path.join(directory, "node_modules/typescript/lib/tsserver.js");
    // The compiler is a link here. An installed one finds the plugin beside itself.
    const flags = ["--pluginProbeLocations", directory, "--disableAutomaticTypingAcquisition"];
    const log = ["--logVerbosity", "terse", "--logFile", this.path("tsserver.log")];
    this.child = spawn(process.execPath, [server, ...flags, ...log], { stdio: ["pipe", "pipe", "inherit"] });
    readline.createInterface({ input: this.child.stdout }).on("line", (line) => {
      const message = line.startsWith("{") && JSON.parse(line);
      if (message?.type === "response") this.waiting.get(message.request_seq)(message);
    });
    this.child.on("exit", () => this.waiting.forEach((answer) => answer({ message: "tsserver has exited" })));
    void this.request("configure", { preferences: PREFERENCES, formatOptions: { indentSize: 2, tabSize: 2 } });
  }

  async request(command, args) {
    const seq = ++this.sequence;
    this.child.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: args })}\n`);
    const { success, message, body } = await new Promise<any>((resolve) => this.waiting.set(seq, resolve));
    if (!success && message !== "No content available.") throw new Error(message);
    return body;
  }

  async close() {
    const exited = new Promise((resolve) => this.child.on("exit", resolve));
    this.child.stdin.end();
    await exited;
  }

  path(name) {
    return path.resolve(this.directory, name);
  }

  name(file) {
    return path.relative(this.directory, this.path(file)).replaceAll(path.sep, "/");
  }

  text(name) {
    const file = this.path(name);
    return this.buffers.get(file) ?? (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "");
  }

  /** Opens a file, or types `text` over what is open. */
  async open(name, text = this.text(name)) {
    const file = this.path(name);
    const old = this.buffers.get(file);
    this.buffers.set(file, text);
    if (old === undefined) return this.request("updateOpen", { openFiles: [{ file, fileContent: text }] });
    let same = 0;
    while (same < old.length && old[same] === text[same]) same++;
    const change = { start: locationOf(old, same), end: locationOf(old, old.length), newText: text.slice(same) };
    return this.request("updateOpen", { changedFiles: [{ fileName: file, textChanges: [change] }] });
  }

  /** The first place that reads like `snippet`, in which `‸` is the caret, or two of them enclose a selection. */
  at(name, snippet) {
    const text = this.text(name);
    const [before, selected, after] = snippet.split("‸");
    const found = text.indexOf(snippet.replaceAll("‸", ""));
    if (found < 0) throw new Error(`${name} does not contain ${snippet}`);
    const start = locationOf(text, found + before.length);
    const end = after === undefined ? start : locationOf(text, found + before.length + selected.length);
    const range = { startLine: start.line, startOffset: start.offset, endLine: end.line, endOffset: end.offset };
    return { file: this.path(name), ...(after === undefined ? start : range) };
  }

  /** The text of a span. */
  slice(name, { start, end }) {
    const text = this.text(name);
    return text.slice(offsetOf(text, start), offsetOf(text, end));
  }

  /** The lines of a span, with the span in `«»`. */
  show(name, { start, end }) {
    const lines = this.text(name).split("\n");
    const [head, tail] = [lines[start.line - 1].slice(0, start.offset - 1), lines[end.line - 1].slice(end.offset - 1)];
    return `${head}«${this.slice(name, { start, end })}»${tail}`.trim();
  }

  /** Errors and suggestions, each as its code and its place. */
  async problems(name) {
    const found = [];
    for (const kind of ["syntactic", "semantic", "suggestion"])
      found.push(...(await this.request(`${kind}DiagnosticsSync`, { file: this.path(name) })));
    return found.map((each) => `${each.code} ${this.show(name, each)}`);
  }

  /** The text that each changed file would have. Nothing is written. */
  applied(changes) {
    const entries = changes.map(({ fileName, textChanges }) => {
      const before = this.text(fileName);
      const edits = textChanges.map(({ start, end, newText }) => [
        offsetOf(before, start),
        offsetOf(before, end),
        newText,
      ]);
      let [text, done] = ["", 0];
      for (const [start, end, newText] of edits.sort(([a], [b]) => a - b)) {
        if (start < done) throw new Error(`Overlapping changes to ${fileName}`);
        [text, done] = [text + before.slice(done, start) + newText, end];
      }
      return [this.name(fileName), text + before.slice(done)];
    });
    return Object.fromEntries(entries);
  }

  /** The lines that a rename would change, as they would be. */
  async rename(name, snippet, to) {
    const { info, locs } = await this.request("rename", this.at(name, snippet));
    if (!info.canRename) return info.localizedErrorMessage;
    const changes = locs.map(({ file, locs }) => ({
      fileName: file,
      textChanges: locs.map(({ prefixText = "", suffixText = "", ...span }) => ({
        ...span,
        newText: prefixText + to + suffixText,
      })),
    }));
    const changed = Object.entries<string>(this.applied(changes)).map(([file, text]) => {
      const before = this.text(file).split("\n");
      return [file, text.split("\n").flatMap((line, index) => (line === before[index] ? [] : line.trim()))];
    });
    return Object.fromEntries(changed);
  }

  /** The failures that the plugin caught and logged. */
  failures() {
    return this.text("tsserver.log").match(/(attrs-ts failed|Plugin activation failed).*(\n +at .*){0,2}/g) ?? [];
  }
}
