// Runs `tspc` command lines one after another, in one process: starting the compiler costs more than a small build.
const { createRequire } = require("node:module");
const path = require("node:path");

const ts = createRequire(path.resolve("package.json"))("ts-patch/compiler");

process.on("message", ({ directory, args }) => {
  process.chdir(directory);
  const result = { status: undefined, output: "" };
  const system = {
    ...ts.sys,
    getCurrentDirectory: () => directory,
    write: (text) => (result.output += text),
    exit: (status) => (result.status = status),
  };
  try {
    ts.executeCommandLine(system, () => {}, args);
  } catch (error) {
    Object.assign(result, { status: "threw", output: error.stack });
  }
  process.send(result);
});
