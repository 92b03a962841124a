// The `prepare` script of all three packages. An install from git runs it, some more than once, and so does every
// install and pack in a checkout: it therefore builds only what has never been built.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { root } from "./pnpm.mjs";

for (const name of process.argv.slice(2)) {
  const cwd = path.join(root, "packages", name);
  const { main } = JSON.parse(readFileSync(path.join(cwd, "package.json"), "utf8"));
  // Checking types would need tools that an install from git does not bring.
  if (!existsSync(path.join(cwd, main))) execSync("npm run --silent build -- --noCheck", { cwd, stdio: "inherit" });
}
