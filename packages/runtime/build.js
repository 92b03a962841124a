// Builds the runtime twice, as ES modules and as CommonJS. Arguments go to the compiler.
import { execFileSync } from "node:child_process";
import { appendFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const cwd = fileURLToPath(new URL(".", import.meta.url));
const compile = (...flags) => execFileSync(process.execPath, [tsc, ...flags], { cwd, stdio: "inherit" });

compile(...process.argv.slice(2));
compile("--noCheck", "--module", "commonjs", "--moduleResolution", "bundler", "--outDir", "dist/cjs");
writeFileSync(new URL("dist/cjs/package.json", import.meta.url), '{ "type": "commonjs", "sideEffects": false }\n');

// The compiler writes each re-export as a getter, which V8 calls at every `attrs.x`. A plain copy costs nothing.
const PLAIN_EXPORTS = `
module.exports = Object.defineProperty({ ...exports }, "__esModule", { value: true });
`;
for (const entry of ["index", "internal"])
  appendFileSync(new URL(`dist/cjs/${entry}.js`, import.meta.url), PLAIN_EXPORTS);
