import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ROOT } from "./packed";

const load = createRequire(path.join(ROOT, "packages/transformer/package.json"));
const { createMessageConnection } = load("vscode-languageserver-protocol/node");
const { TextDocument } = load("vscode-languageserver-textdocument");

/** What VS Code declares, as far as it changes the answers. UTF-8 is what Neovim and Helix ask for first. */
const CAPABILITIES = {
  general: { positionEncodings: ["utf-8", "utf-16"] },
  workspace: { configuration: true, workspaceEdit: { documentChanges: true, resourceOperations: ["rename"] } },
  textDocument: {
    diagnostic: { relatedInformation: true },
    completion: { completionItem: { insertReplaceSupport: true, documentationFormat: ["markdown"] } },
    hover: { contentFormat: ["markdown"] },
    definition: { linkSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
    semanticTokens: {
      tokenTypes: ["class", "property", "variable"],
      tokenModifiers: [],
      formats: ["relative"],
      requests: { full: true },
    },
  },
};

const SETTINGS = {
  inlayHints: { variableTypes: { enabled: true } },
  referencesCodeLens: { enabled: true },
  format: { indentSize: 2 },
};

/** Plays the editor for a language server. Files are named relative to `directory`. */
export class LanguageServer {
  /** The failures that the proxy caught and logged. */
  readonly failures = [];
  private child;
  private connection;
  private buffers = new Map();
  private version = 0;

  constructor(
    readonly directory,
    [command, ...args],
  ) {
    this.child = spawn(command, args, { cwd: directory, stdio: ["pipe", "pipe", "inherit"] });
    this.connection = createMessageConnection(this.child.stdout, this.child.stdin);
    this.connection.onRequest((method, params) =>
      method === "workspace/configuration" ? params.items.map(() => SETTINGS) : null,
    );
    this.connection.onNotification("window/logMessage", ({ message }) => {
      if (message.startsWith("attrs-ts failed")) this.failures.push(message);
    });
    this.child.on("exit", () => this.connection.dispose());
    this.connection.listen();
  }

  async start() {
    const initializationOptions = { codeLensShowLocationsCommandName: "show" };
    const params = { processId: null, rootUri: this.uri("."), capabilities: CAPABILITIES, initializationOptions };
    const { capabilities } = await this.request("initialize", params);
    await this.notify("initialized", {});
    return capabilities;
  }

  /** Gives the exit code. */
  async stop() {
    await this.connection.sendRequest("shutdown");
    const exited = once(this.child, "exit");
    await this.connection.sendNotification("exit");
    return (await exited)[0];
  }

  /** Ends as an editor that has crashed does. */
  async hangUp() {
    const exited = once(this.child, "exit");
    this.child.stdin.end();
    return (await exited)[0];
  }

  request(method, params) {
    return this.connection.sendRequest(method, params);
  }

  notify(method, params) {
    return this.connection.sendNotification(method, params);
  }

  uri(name) {
    return name.startsWith("file:") ? name : pathToFileURL(path.resolve(this.directory, name)).href;
  }

  name(uri) {
    return path.relative(this.directory, fileURLToPath(uri)).replaceAll(path.sep, "/");
  }

  document(name) {
    const uri = this.uri(name);
    return TextDocument.create(
      uri,
      "typescript",
      0,
      this.buffers.get(uri) ?? fs.readFileSync(fileURLToPath(uri), "utf8"),
    );
  }

  /** Opens a file, or types `text` over what is open. */
  open(name, text = this.document(name).getText()) {
    const [uri, version] = [this.uri(name), ++this.version];
    const old = this.buffers.has(uri) && this.document(name);
    this.buffers.set(uri, text);
    if (!old)
      return this.notify("textDocument/didOpen", { textDocument: { uri, languageId: "typescript", version, text } });
    const before = old.getText();
    let same = 0;
    while (same < before.length && before[same] === text[same]) same++;
    const range = { start: old.positionAt(same), end: old.positionAt(before.length) };
    const contentChanges = [{ range, text: text.slice(same) }];
    return this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges });
  }

  close(name) {
    this.buffers.delete(this.uri(name));
    return this.notify("textDocument/didClose", { textDocument: { uri: this.uri(name) } });
  }

  /** Asks about a file, at the first place that reads like `snippet`, in which `‸` is the caret. */
  ask(method, name, snippet?, more = {}) {
    const document = this.document(name);
    const found = snippet && document.getText().indexOf(snippet.replace("‸", ""));
    if (found < 0) throw new Error(`${name} does not contain ${snippet}`);
    const position = snippet && document.positionAt(found + snippet.indexOf("‸"));
    return this.request(`textDocument/${method}`, { textDocument: { uri: document.uri }, position, ...more });
  }

  /** The lines of a range, with the range in `«»`. */
  show(name, range) {
    const document = this.document(name);
    const lines = document.getText().split("\n");
    const [head, tail] = [
      lines[range.start.line].slice(0, range.start.character),
      lines[range.end.line].slice(range.end.character),
    ];
    return `${head}«${document.getText(range)}»${tail}`.trim();
  }

  /** Errors and suggestions, each as its code and its place. */
  async problems(name) {
    const { items } = await this.ask("diagnostic", name);
    return items.map(({ code, range }) => `${code} ${this.show(name, range)}`);
  }

  edited(name, edits) {
    return TextDocument.applyEdits(this.document(name), edits);
  }

  /** The text that each changed file would have. Nothing is written. */
  applied({ changes = {}, documentChanges = [] }: any) {
    const byFile = [
      ...Object.entries(changes),
      ...documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits]),
    ];
    return Object.fromEntries(byFile.map(([uri, edits]) => [this.name(uri), this.edited(uri, edits)]));
  }

  /** The lines that a rename would change, as they would be. */
  async rename(name, snippet, newName) {
    const changed = Object.entries<string>(this.applied(await this.ask("rename", name, snippet, { newName })));
    return Object.fromEntries(
      changed.map(([file, text]) => {
        const before = this.document(file).getText().split("\n");
        return [file, text.split("\n").flatMap((line, index) => (line === before[index] ? [] : line.trim()))];
      }),
    );
  }
}
