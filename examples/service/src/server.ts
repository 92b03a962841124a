import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { fromEnv } from "@attrs-ts/runtime";
import { serve } from "@hono/node-server";
import { createApp } from "./app.js";
import { Settings } from "./settings.js";
import { Store } from "./store.js";

export interface Running {
  readonly url: string;
  stop(): void;
}

export async function start(env: NodeJS.ProcessEnv): Promise<Running> {
  const settings = fromEnv(Settings, env, { prefix: "DESK_", unknownKeys: "reject" });
  const store = new Store(settings.dbFile);
  const server = serve({ fetch: createApp(store, settings).fetch, hostname: "127.0.0.1", port: settings.port });
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stop: () => server.close(() => store.close()),
  };
}
