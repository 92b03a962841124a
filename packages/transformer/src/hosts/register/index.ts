import Module from "node:module";
import { pathToFileURL } from "node:url";
import { hookRequire } from "./commonjs.js";
import { createHooks } from "./hooks.js";
import { hasSyncHooks, registerSyncHooks } from "./sync-hooks.js";
import { findWatcher, portTo } from "./watchers.js";

const report = findWatcher();
process.setSourceMapsEnabled(true);
hookRequire(hasSyncHooks, report);
if (hasSyncHooks) {
  registerSyncHooks(createHooks(report));
} else {
  const port = report && portTo(report);
  Module.register("./async-hooks.js", pathToFileURL(__filename), { data: port, transferList: port ? [port] : [] });
}
