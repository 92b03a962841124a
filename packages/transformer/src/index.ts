// The one entry in tsconfig.json leads both ts-patch and tsserver here. Each loads only its own code.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as tsPatch from "./hosts/ts-patch/plugin.js";

function plugin(...args: unknown[]): unknown {
  return (require("./hosts/ts-patch/plugin.js") as typeof tsPatch).runUnderTsPatch(...args);
}

export = plugin;
