// Builds the named packages for an install from git. npm runs `prepare` for that, twice; pnpm runs `prepack` and
// `publish`. The root has the latter, as `npm run pack` would run a `prepack` before anything is installed.
// What has been built is left alone, so packing a checkout never touches its dist folders.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { root } from "./pnpm.mjs";

// pnpm runs `prepare` at every install in a checkout, where building is left to `npm test`.
const { npm_lifecycle_event: event, npm_execpath: manager = "" } = process.env;
const names = event === "prepare" && path.basename(manager).startsWith("pnpm") ? [] : process.argv.slice(2);

for (const name of names) {
  const cwd = path.join(root, "packages", name);
  const { main } = JSON.parse(readFileSync(path.join(cwd, "package.json"), "utf8"));
  // Checking types would need tools that an install from git does not bring.
  if (!existsSync(path.join(cwd, main))) execSync("npm run --silent build -- --noCheck", { cwd, stdio: "inherit" });
}
