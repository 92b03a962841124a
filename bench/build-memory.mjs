// Node knows only its own peak, and a build on TypeScript 7 has two processes. Linux tells of both.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";

const SAMPLE_MILLISECONDS = 5;

export const canSeeProcesses = fs.existsSync(`/proc/self/task/${process.pid}/children`);

/** Empty for a process that has ended. */
function read(pid, name) {
  try {
    return fs.readFileSync(`/proc/${pid}/${name}`, "utf8");
  } catch {
    return "";
  }
}

function residentKilobytes(pid) {
  const own = Number(/VmRSS:\s*(\d+)/.exec(read(pid, "status"))?.[1] ?? 0);
  const children = read(pid, `task/${pid}/children`).split(" ").filter(Boolean);
  return children.reduce((sum, child) => sum + residentKilobytes(child), own);
}

/** The most megabytes that Node and the processes below it hold at once. Sampling takes time, so this run is not timed. */
export async function peakOfProcesses(args, cwd) {
  const child = spawn(process.execPath, args, { cwd, stdio: "inherit" });
  let peak = 0;
  const timer = setInterval(() => (peak = Math.max(peak, residentKilobytes(child.pid))), SAMPLE_MILLISECONDS);
  const [status] = await once(child, "exit").finally(() => clearInterval(timer));
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed in ${cwd}`);
  return peak / 1024;
}
