// Arguments go to Jest.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { installAndBuild, root, run } from "./pnpm.mjs";

async function succeeds(args) {
  const [status] = await once(spawn(process.execPath, args, { cwd: root, stdio: "inherit" }), "close");
  return status === 0;
}

// The build is the type check too.
installAndBuild();

// None of these needs another, and each uses one core or waits for downloads.
const steps = [
  ["node_modules/eslint/bin/eslint.js", "--max-warnings=0", "."],
  ["node_modules/prettier/bin/prettier.cjs", "--check", "--log-level=warn", "."],
  ["scripts/tools.mjs"],
];
if ((await Promise.all(steps.map(succeeds))).includes(false)) process.exit(1);

run(process.execPath, "node_modules/jest/bin/jest.js", ...process.argv.slice(2));
