// Arguments go to Jest.
import { installAndBuild, run } from "./pnpm.mjs";

const node = (...args) => run(process.execPath, ...args);

installAndBuild();
node("node_modules/eslint/bin/eslint.js", "--max-warnings=0", ".");
node("node_modules/prettier/bin/prettier.cjs", "--check", "--log-level=warn", ".");
for (const name of ["runtime", "transformer"])
  node("node_modules/typescript/bin/tsc", "--noEmit", "-p", `packages/${name}`);
node("node_modules/jest/bin/jest.js", ...process.argv.slice(2));
