// The hooks for a Node without `registerHooks`, which runs them in a thread of their own.
import type { MessagePort } from "node:worker_threads";
import { createHooks, type Hooks } from "./hooks.js";

let hooks: Hooks;

/** Only the main thread can reach a watcher, so `port` leads there. */
export function initialize(port: MessagePort | undefined): void {
  hooks = createHooks(port && ((fileNames) => port.postMessage(fileNames)));
}

export const resolve: Hooks["resolve"] = (...args) => hooks.resolve(...args);

export const load: Hooks["load"] = (...args) => hooks.load(...args);
