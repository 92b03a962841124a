// Arguments go to Jest.
import { installAndBuild, run } from "./pnpm.mjs";

const node = (...args) => run(process.execPath, ...args);

// The build is the type check too.
installAndBuild();
node("node_modules/eslint/bin/eslint.js", "--max-warnings=0", ".");
node("node_modules/prettier/bin/prettier.cjs", "--check", "--log-level=warn", ".");
node("scripts/tools.mjs");
node("node_modules/jest/bin/jest.js", ...process.argv.slice(2));
