import net from "node:net";
import path from "node:path";
import { Worker } from "node:worker_threads";
import * as lsp from "vscode-languageserver-protocol/node";
import { openBridge } from "./bridge.js";
import type { Questions } from "./questions.js";
import type { Call, Reply, WorkerData } from "./worker.js";

/** The main thread's handle on the worker that answers `Questions`. The proxy goes on serving while that one works. */
export class Analyst {
  /** The URI of the file that the editor opened last. */
  lastOpened: string | undefined;
  private readonly worker: Worker;
  /** The worker answers in order. */
  private readonly waiting: ((reply: Reply) => void)[] = [];
  private failure: Reply | undefined;
  private socket: net.Socket | undefined;
  private session: Promise<lsp.MessageConnection> | undefined;

  constructor(
    private readonly server: lsp.MessageConnection,
    directory: string,
  ) {
    const bridge = openBridge(async (method, params) => {
      const session = await (this.session ??= this.connect());
      return params === undefined || params === null
        ? session.sendRequest(method)
        : session.sendRequest(method, params);
    });
    const workerData: WorkerData = { bridge, directory };
    this.worker = new Worker(path.join(__dirname, "worker.js"), { workerData, transferList: [bridge.port] });
    this.worker.on("message", (reply: Reply) => this.waiting.shift()?.(reply));
    this.worker.on("error", (error) => {
      this.failure = { error };
      for (const settle of this.waiting.splice(0)) settle(this.failure);
    });
  }

  async ask<Name extends keyof Questions>(
    name: Name,
    ...args: Parameters<Questions[Name]>
  ): Promise<ReturnType<Questions[Name]>> {
    // The socket could overtake the edits that are on their way.
    await this.caughtUp();
    const reply =
      this.failure ??
      (await new Promise<Reply>((settle) => {
        this.waiting.push(settle);
        this.worker.postMessage({ name, args } satisfies Call);
      }));
    if ("error" in reply) throw reply.error;
    return reply.result as ReturnType<Questions[Name]>;
  }

  /**
   * Waits until the server has applied all that was sent to it. That takes a request about a file: a question over the
   * socket would make the server drop a change of the user's settings that it has not applied yet.
   */
  async caughtUp(): Promise<void> {
    await this.server.sendRequest("custom/projectInfo", { textDocument: { uri: this.lastOpened } }).catch(() => {});
  }

  async close(): Promise<void> {
    this.socket?.destroy();
    await this.worker.terminate();
  }

  private async connect(): Promise<lsp.MessageConnection> {
    const { pipe } = await this.server.sendRequest<{ pipe: string }>("custom/initializeAPISession", {});
    const socket = (this.socket = net.connect(pipe));
    const session = lsp.createMessageConnection(socket, socket);
    // Disposing rejects the questions that are still open, which would otherwise keep the worker asleep.
    session.onClose(() => session.dispose());
    session.listen();
    return session;
  }
}
