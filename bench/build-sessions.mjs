// The time from an edit to its result, in a compiler or an editor that is already running.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { median } from "./tools.mjs";

const EDITS = 15;
const EDITED = "src/file30.ts";

/** Starts a process, and gives `run` a way to wait for the next line that it prints which passes a test. */
async function withProcess(directory, args, run) {
  const child = spawn(process.execPath, args, { cwd: directory, stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const until = async (test) => {
    for (let next; !(next = await lines.next()).done;) if (test(next.value)) return next.value;
    throw new Error(`${args[0]} ended early`);
  };
  try {
    return await run(until, child.stdin);
  } finally {
    child.kill();
  }
}

async function medianOfEdits(edit) {
  const times = [];
  for (let count = 0; count < EDITS; count++) times.push(await edit(count));
  return median(times);
}

/** Milliseconds from the compiler noticing a change to the end of the rebuild. */
export function watchRebuild(directory) {
  const file = path.join(directory, EDITED);
  const text = fs.readFileSync(file, "utf8");
  return withProcess(
    directory,
    ["node_modules/ts-patch/bin/tspc.js", "--watch", "--preserveWatchOutput"],
    async (until) => {
      const finished = async () => {
        const line = await until((each) => each.includes("Watching for file changes"));
        if (!line.includes("Found 0 errors")) throw new Error(line);
      };
      await finished();
      return medianOfEdits(async (count) => {
        fs.writeFileSync(file, text.replace("this.id +", `this.id + "${count}" +`));
        await until((line) => line.includes("File change detected"));
        const start = performance.now();
        await finished();
        return performance.now() - start;
      });
    },
  );
}

/** Milliseconds from a keystroke in a method to that file's diagnostics. */
export function keystroke(directory) {
  const file = path.join(directory, EDITED);
  const line =
    fs
      .readFileSync(file, "utf8")
      .split("\n")
      .findIndex((text) => text.includes("this.id +")) + 1;
  const server = [
    "node_modules/typescript/lib/tsserver.js",
    "--disableAutomaticTypingAcquisition",
    "--pluginProbeLocations",
    directory,
  ];
  return withProcess(directory, server, async (until, input) => {
    let seq = 0;
    const send = (command, args) =>
      input.write(`${JSON.stringify({ seq: ++seq, type: "request", command, arguments: { file, ...args } })}\n`);
    const diagnose = async () => {
      send("semanticDiagnosticsSync");
      const reply = await until((text) => text.includes(`"request_seq":${seq},`));
      if (JSON.parse(reply).body?.length !== 0) throw new Error(reply);
    };
    send("open");
    await diagnose();
    return medianOfEdits(async () => {
      const start = performance.now();
      send("change", { line, offset: 1, endLine: line, endOffset: 1, insertString: " " });
      await diagnose();
      return performance.now() - start;
    });
  });
}
