import type * as lsp from "vscode-languageserver-protocol";
import { Exchange, type Feature, type Services } from "./exchange.js";
import { completions } from "./features/completions.js";
import { decorations } from "./features/decorations.js";
import { diagnostics } from "./features/diagnostics.js";
import { fixes } from "./features/fixes.js";
import { help } from "./features/help.js";
import { lifecycle } from "./features/lifecycle.js";
import { navigation } from "./features/navigation.js";
import { references } from "./features/references.js";
import { rename } from "./features/rename.js";
import { syntax } from "./features/syntax.js";
import { Survey } from "./survey.js";
import { Documents } from "./text/documents.js";

const HANDLERS = new Map(
  [lifecycle, syntax, diagnostics, completions, help, navigation, references, rename, decorations, fixes].flatMap(
    (feature) => Object.entries(feature),
  ),
);

/** The server may load more projects to answer these. Their annotated files must be signed, and the search repeated. */
const SEARCHES = new Set([
  "textDocument/references",
  "textDocument/rename",
  "textDocument/implementation",
  "callHierarchy/incomingCalls",
]);

/** A request that no feature knows is passed on, unless it has a position that the server would misread. */
const passOn: Feature[string] = (exchange, params?: Partial<lsp.TextDocumentPositionParams & lsp.Location>) => {
  const isMisread = (params?.position ?? params?.range) && exchange.document(params.textDocument?.uri);
  return isMisread ? null : exchange.ask(params);
};

/** Passes the editor's messages to the server in their order, and holds them back while files are being signed. */
export class Session {
  private readonly documents: Documents;
  private readonly survey: Survey;
  private queue: Promise<unknown> = Promise.resolve();
  /** Whether the server may have files that were not there at the last survey. */
  private isSurveyDue = false;
  private isWorkingOff = false;
  private isEnding = false;

  constructor(private readonly services: Services) {
    this.documents = new Documents(services);
    this.survey = new Survey(services, this.documents);
  }

  notification(method: string, params: unknown): void {
    this.inTurn(() => this.handleNotification(method, params)).catch(this.services.log);
  }

  async request(method: string, params: unknown, token: lsp.CancellationToken): Promise<unknown> {
    const handler = HANDLERS.get(method) ?? passOn;
    const isSearch = SEARCHES.has(method);
    this.isEnding ||= method === "shutdown";
    for (;;) {
      const { answer } = await this.inTurn(async () => {
        // An edit can bring in a file, and an editor need not report changes on disk. Errors follow every edit.
        const isDue = this.isSurveyDue || isSearch || method === "textDocument/diagnostic";
        if (isDue && !this.isEnding) await this.runSurvey(isSearch);
        // The handler sends its first message within the turn, but the next turn does not wait for the answer.
        return { answer: handler(new Exchange(this.services, this.documents, method, token), params as never) };
      });
      const result = await answer;
      if (!isSearch || !(await this.inTurn(() => this.runSurvey(true)))) return result;
    }
  }

  private inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => {});
    return done;
  }

  private async handleNotification(method: string, params: unknown): Promise<void> {
    const { documents } = this;
    const { analyst, notify } = this.services;
    switch (method) {
      case "textDocument/didOpen":
        analyst.lastOpened = (params as lsp.DidOpenTextDocumentParams).textDocument.uri;
        this.isSurveyDue = true;
        return documents.opened(params as lsp.DidOpenTextDocumentParams);
      case "textDocument/didChange":
        return documents.changed(params as lsp.DidChangeTextDocumentParams);
      case "textDocument/didClose":
        return documents.closed(params as lsp.DidCloseTextDocumentParams);
      case "workspace/didChangeWatchedFiles":
        this.isSurveyDue = true;
        return notify(method, params);
      case "workspace/didChangeConfiguration":
        notify(method, params);
        return analyst.lastOpened ? analyst.caughtUp() : undefined;
      default:
        return notify(method, params);
    }
  }

  private async runSurvey(everything: boolean): Promise<boolean> {
    this.isSurveyDue = false;
    // The server has no project before a file is open.
    if (!this.services.analyst.lastOpened) return false;
    const changed = await this.survey.run(everything);
    this.workOffBacklog().catch(this.services.log);
    return changed;
  }

  /** Each batch takes a turn of its own, so the editor's requests pass between them. */
  private async workOffBacklog(): Promise<void> {
    const isWaiting = (): boolean => this.documents.backlog.length > 0 && !this.isEnding;
    if (this.isWorkingOff || !isWaiting()) return;
    this.isWorkingOff = true;
    while (isWaiting()) await this.inTurn(() => this.survey.openBatch());
    this.isWorkingOff = false;
    // A global declaration can name a class that no open file imports.
    this.services.refreshDiagnostics();
  }
}
