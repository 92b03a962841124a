import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { makeProject, readFiles } from "../support/project";

const children: any[] = [];

afterAll(() => children.forEach((child) => child.kill()));

/** Gives a function that runs `tspc` in a folder, on the "5.9" or "6.0" compiler. */
export function startCompiler(compiler) {
  const child = fork(path.join(__dirname, "compiler-worker.js"), { cwd: makeProject({}, { compiler }).directory });
  children.push(child);
  return async ({ directory }, ...args) => {
    child.send({ directory, args });
    const [result] = await once(child, "message");
    return result as { status: number | string; output: string };
  };
}

/** Starts the real `tspc` in watch mode. */
export function startWatcher({ directory }, ...args) {
  const child = spawn(process.execPath, ["node_modules/ts-patch/bin/tspc.js", ...args, "--preserveWatchOutput"], {
    cwd: directory,
  });
  children.push(child);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
  return {
    /** Waits for the end of a build after which `isDone` holds, and returns what was printed since the last call. */
    async built(isDone = () => true) {
      const deadline = Date.now() + 90_000;
      while (!(/Watching for file changes\.\s*$/.test(output) && isDone())) {
        if (child.exitCode !== null || Date.now() > deadline) throw new Error(`No such build came:\n${output}`);
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
      const printed = output;
      output = "";
      return printed;
    },
    stop: () => child.kill(),
  };
}

/** The files in every out/ folder of a project. */
export function outputsOf({ directory }) {
  const files = Object.entries(readFiles(directory));
  return Object.fromEntries(files.filter(([name]) => /(^|\/)out\//.test(name) && !name.endsWith(".tsbuildinfo")));
}

/** Each error as `file(line,column) code`. */
export function errorsIn(output) {
  return Array.from(output.matchAll(/^(\S+\(\d+,\d+\)): error (TS\d+)/gm), (match: any) => `${match[1]} ${match[2]}`);
}

/** Where `text` first stands in a file, as the compiler prints it. */
export function placeOf(files, name, text) {
  const index = files[name].indexOf(text);
  if (index < 0) throw new Error(`${name} lacks ${text}`);
  const lines = files[name].slice(0, index).split("\n");
  return `${name}(${lines.length},${lines.at(-1).length + 1})`;
}

/** Spares each build the larger libraries. */
export const SMALL = { lib: ["ES2022"] };
