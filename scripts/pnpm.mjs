// Runs pnpm on a machine that has only Node and npm.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const PNPM = "pnpm@10.34.10";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Runs a command in the repository's root, and ends the process if it fails. */
export function run(command, ...args) {
  // On Windows npx is a batch file, which only a shell can start, and the shell splits a path at its spaces.
  const shell = process.platform === "win32" && command === "npx";
  const quoted = shell ? args.map((argument) => `"${argument}"`) : args;
  const { status, error } = spawnSync(command, quoted, { cwd: root, stdio: "inherit", shell });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

export function pnpm(...args) {
  run("npx", "--yes", PNPM, ...args);
}

/** Installs the workspace in a folder of the repository, as its lockfile says. */
export function install(folder) {
  pnpm("--dir", folder, "install", "--frozen-lockfile", "--config.confirm-modules-purge=false", "--loglevel=error");
}

export function installAndBuild() {
  install(".");
  pnpm("--filter", "./packages/*", "--reporter-hide-prefix", "build");
}
