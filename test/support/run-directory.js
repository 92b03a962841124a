// Jest's global set-up: a folder that all the workers of one run share.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

module.exports = () => {
  const directory = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "attrs-ts-run-")));
  process.env.ATTRS_TS_TEST_RUN = directory;
  process.once("exit", () => fs.rmSync(directory, { recursive: true, force: true }));
};
