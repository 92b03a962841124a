import { spawn } from "node:child_process";

/** Runs `steps` with a function that waits for the next round of a watch and gives what it printed. */
export async function watching(project, args, steps) {
  const command = "node_modules/@attrs-ts/transformer/dist/cli/main.js";
  const child = spawn(process.execPath, [command, ...args, "--watch"], { cwd: project.directory });
  const deadline = setTimeout(() => child.kill(), 120_000);
  let output = "";
  child.stdout.on("data", (data) => (output += data));
  child.stderr.on("data", (data) => (output += data));
  try {
    await steps(async () => {
      while (!output.includes("Watching for file changes")) {
        if (child.exitCode !== null || child.killed) throw new Error(output);
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
      const round = output;
      output = "";
      return round;
    });
  } finally {
    clearTimeout(deadline);
    child.kill();
  }
}
