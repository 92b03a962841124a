// TypeScript 7's client reads the file descriptors behind its process's pipes, which only Node's `spawn` gives. So on
// Bun and Deno the process gets named pipes, whose descriptors we have.
import childProcess from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

interface Pipe {
  readonly read: number;
  readonly write: number;
}

function openPipe(): Pipe {
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), "attrs-ts-"));
  try {
    const name = path.join(directory, "pipe");
    childProcess.execFileSync("mkfifo", [name]);
    // Opening one end waits for the other, unless this stands in for both.
    const both = fs.openSync(name, "r+");
    const pipe = { read: fs.openSync(name, fs.constants.O_RDONLY), write: fs.openSync(name, fs.constants.O_WRONLY) };
    fs.closeSync(both);
    return pipe;
  } finally {
    fs.rmSync(directory, { recursive: true });
  }
}

/** What the client uses of a stream. */
function streamOf(fd: number): PropertyDescriptor {
  return { value: { _handle: { fd }, pause() {}, unref() {}, destroy: () => fs.closeSync(fd) } };
}

/** Runs `connect`, which starts the compiler's process. */
export function withUsablePipes<Client>(connect: () => Client): Client {
  // On Windows the client opens a named pipe itself.
  if (!(process.versions.bun || process.versions.deno) || process.platform === "win32") return connect();
  const { spawn } = childProcess;
  const [input, output] = [openPipe(), openPipe()];
  childProcess.spawn = ((command: string, args: string[]) => {
    const child = spawn(command, args, { stdio: [input.read, output.write, "inherit"] });
    return Object.defineProperties(child, { stdin: streamOf(input.write), stdout: streamOf(output.read) });
  }) as typeof spawn;
  try {
    return connect();
  } finally {
    childProcess.spawn = spawn;
    // The process has its own copies. With these closed, each side sees when the other ends.
    fs.closeSync(input.read);
    fs.closeSync(output.write);
  }
}
