// The proxy stands between the editor and TypeScript 7's language server, which loads no plugin. The server holds the
// signed text of each annotated file, and the editor knows only the source. `text/` swaps one for the other, `features/`
// translate each request and its answer, and `analysis/` asks the server's program what the protocol does not tell.
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as lsp from "vscode-languageserver-protocol/node";
import { launcherOf, type InstalledCompiler } from "../../project/compiler.js";
import { startServer } from "../../project/native/server.js";
import { Analyst } from "./analysis/analyst.js";
import { Session } from "./session.js";
import { Signer } from "./text/signer.js";

/** The library takes an `undefined` argument for a parameter, and a server refuses those where it expects none. */
function given(params: unknown): unknown[] {
  return params === undefined ? [] : [params];
}

/** The library keeps progress reports from the handler of all notifications. */
function passProgress(from: lsp.MessageConnection, to: lsp.MessageConnection): void {
  from.onUnhandledProgress((params) => void to.sendNotification("$/progress", params));
}

/** Serves one editor, and gives the exit code when it has gone. `directory` is where `compiler` was found. */
export async function serve(compiler: InstalledCompiler, directory: string): Promise<number> {
  const parser = startServer(compiler, process.cwd());
  const child = spawn(process.execPath, [launcherOf(compiler), "--lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "inherit"],
    windowsHide: true,
  });
  const editor = lsp.createMessageConnection(process.stdin, process.stdout);
  const server = lsp.createMessageConnection(child.stdout, child.stdin);

  const log = (error: unknown): void => {
    const message = `attrs-ts failed: ${error instanceof Error ? error.stack : String(error)}`;
    void editor.sendNotification(lsp.LogMessageNotification.method, { type: lsp.MessageType.Error, message });
  };
  const analyst = new Analyst(server, directory);
  const session = new Session({
    request: (method, params, token) => server.sendRequest(method, ...given(params), token),
    // A write fails only when the server has ended, which ends the proxy too.
    notify: (method, params) => void server.sendNotification(method, ...given(params)).catch(() => {}),
    signer: new Signer(parser),
    analyst,
    // An editor that cannot do so refuses the request.
    refreshDiagnostics: () => void editor.sendRequest(lsp.DiagnosticRefreshRequest.method).catch(() => {}),
    log,
  });

  let exitCode: number | undefined;
  let isShutDown = false;
  const stop = (): void => {
    exitCode ??= isShutDown ? 0 : 1;
    // The server reports an error if it ends while its API is connected.
    void analyst.close().then(() => child.stdin.end());
  };
  editor.onRequest((method, params, token) => {
    isShutDown ||= method === lsp.ShutdownRequest.method;
    return session.request(method, params, token);
  });
  editor.onNotification((method, params) =>
    method === lsp.ExitNotification.method ? stop() : session.notification(method, params),
  );
  // The library handles one message in each turn of the event loop, so the last ones may still be waiting.
  editor.onClose(() => setTimeout(stop, 100));
  server.onRequest((method, params, token) => editor.sendRequest(method, ...given(params), token));
  server.onNotification((method, params) => void editor.sendNotification(method, ...given(params)));
  passProgress(server, editor);
  passProgress(editor, server);
  editor.listen();
  server.listen();

  await once(child, "close");
  await analyst.close();
  parser.api.close();
  process.stdin.destroy();
  return exitCode ?? 1;
}
