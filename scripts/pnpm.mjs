// Runs pnpm on a machine that has only Node and npm.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const PNPM = "pnpm@10.34.10";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Runs a command in the repository's root, and ends the process if it fails. */
export function run(command, ...args) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    stdio: "inherit",
    shell: process.platform === "win32" && command === "npx",
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

export function pnpm(...args) {
  run("npx", "--yes", PNPM, ...args);
}

export function installAndBuild() {
  pnpm("install", "--frozen-lockfile", "--config.confirm-modules-purge=false", "--loglevel=error");
  pnpm("--filter", "./packages/*", "--reporter-hide-prefix", "build");
}
