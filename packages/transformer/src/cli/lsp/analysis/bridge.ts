// The engine asks its questions synchronously, and the language server's API is a socket. So the engine runs in a
// worker, which sleeps while the main thread carries each question over the socket.
import { MessageChannel, receiveMessageOnPort, type MessagePort } from "node:worker_threads";
import type { SyncTransport } from "typescript-7/sync/transport";

export interface Bridge {
  readonly port: MessagePort;
  /** Becomes 1 when an answer is waiting at the port. */
  readonly signal: Int32Array;
}

interface Question {
  readonly method: string;
  readonly params: unknown;
}

type Answer = { readonly result: unknown } | { readonly error: string };

/** The main thread's side. The result goes to the worker. */
export function openBridge(send: (method: string, params: unknown) => Promise<unknown>): Bridge {
  const { port1: near, port2: port } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const reply = (answer: Answer): void => {
    near.postMessage(answer);
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  };
  near.on("message", ({ method, params }: Question) => {
    send(method, params).then(
      (result) => reply({ result }),
      (error: unknown) => reply({ error: String(error) }),
    );
  });
  return { port, signal };
}

/** The worker's side. */
export function transportOver({ port, signal }: Bridge): SyncTransport {
  const ask = (method: string, payload: string | undefined): unknown => {
    Atomics.store(signal, 0, 0);
    port.postMessage({ method, params: payload ? JSON.parse(payload) : undefined } satisfies Question);
    while (Atomics.load(signal, 0) === 0) Atomics.wait(signal, 0, 0);
    const answer = receiveMessageOnPort(port)?.message as Answer;
    if ("error" in answer) throw new Error(answer.error);
    return answer.result;
  };
  return {
    lastBytesSent: 0,
    lastBytesReceived: 0,
    requestSync: (method, payload) => JSON.stringify(ask(method, payload)) ?? "",
    requestBinarySync(method, payload) {
      const answer = ask(method, Buffer.from(payload).toString()) as { readonly data: string } | null;
      return new Uint8Array(Buffer.from(answer?.data ?? "", "base64"));
    },
    close: () => port.close(),
  };
}
