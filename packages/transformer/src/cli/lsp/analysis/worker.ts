import { parentPort, workerData, type MessagePort } from "node:worker_threads";
import { loadLibrary } from "../../../adapters/native/library.js";
import { findCompiler } from "../../../project/compiler.js";
import { transportOver, type Bridge } from "./bridge.js";
import { Questions } from "./questions.js";

export interface WorkerData {
  readonly bridge: Bridge;
  /** Where the compiler is found. */
  readonly directory: string;
}

export interface Call {
  readonly name: keyof Questions;
  readonly args: readonly unknown[];
}

export type Reply = { readonly result: unknown } | { readonly error: unknown };

const { bridge, directory } = workerData as WorkerData;
const library = loadLibrary(findCompiler(directory).require);
const api = new library.sync.API<true>({ transport: transportOver(bridge) });
const port = parentPort as MessagePort;
let questions: Questions | undefined;

function answer({ name, args }: Call): Reply {
  try {
    questions ??= new Questions(library, api);
    return { result: Reflect.apply(questions[name], questions, args) };
  } catch (error) {
    return { error };
  }
}

port.on("message", (call: Call) => port.postMessage(answer(call)));
