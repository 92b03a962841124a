import { installAndBuild, run } from "./pnpm.mjs";

installAndBuild();
run(process.execPath, "node_modules/ts-patch/bin/tspc.js", "-p", "demo");
run(process.execPath, "demo/dist/main.js");
