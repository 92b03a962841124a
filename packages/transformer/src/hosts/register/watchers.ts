// `node --watch` and `tsx watch` restart a program when a file that it has loaded changes. Neither sees a file that
// gives a class only a type, and tsx does not see the files that we load.
import Module from "node:module";
import { MessageChannel, receiveMessageOnPort, type MessagePort } from "node:worker_threads";
import type { CommonJsLoader } from "./commonjs.js";
import type { Report } from "./compile.js";

function reportToNode(): Report | undefined {
  const send = process.env.WATCH_REPORT_DEPENDENCIES ? process.send?.bind(process) : undefined;
  return send && ((fileNames) => send({ "watch:require": fileNames }));
}

/** tsx watches each file that its `require` hook is given. The module that gets the code here does not run it. */
function reportToTsx(): Report | undefined {
  if (!process.execArgv.some((argument) => /[\\/]tsx[\\/]dist[\\/]/.test(argument))) return undefined;
  const load = (Module as unknown as CommonJsLoader)._extensions[".js"];
  return (fileNames) => {
    for (const fileName of fileNames) {
      try {
        load({ _compile() {} }, fileName);
      } catch {
        // tsx takes note of a file before it reads it, and we report a file's mistakes ourselves.
      }
    }
  };
}

/** `undefined` if nothing watches this process. */
export function findWatcher(): Report | undefined {
  const report = reportToNode() ?? reportToTsx();
  const reported = new Set<string>();
  return report && ((fileNames) => report(fileNames.filter((name) => !reported.has(name) && reported.add(name))));
}

/** A port on which another thread can report. */
export function portTo(report: Report): MessagePort {
  const { port1: here, port2: there } = new MessageChannel();
  here.on("message", report).unref();
  // A short program, or one with a mistake, ends before the messages are delivered.
  process.on("exit", () => {
    for (let next; (next = receiveMessageOnPort(here));) report(next.message as string[]);
  });
  return there;
}
